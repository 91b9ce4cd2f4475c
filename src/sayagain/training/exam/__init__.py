"""Sets a mock exam: which tasks it has, in which order, and from which texts."""

from sayagain.training.exam.order import ExamOrder
from sayagain.training.exam.paper import DUTIES, NO_VERDICT, Paper, sufficiency
from sayagain.training.exam.setting import GROUPS, Exam, set_exam

__all__ = ["DUTIES", "GROUPS", "NO_VERDICT", "Exam", "ExamOrder", "Paper", "set_exam", "sufficiency"]
