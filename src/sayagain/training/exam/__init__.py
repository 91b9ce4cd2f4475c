"""Sets a mock exam: which tasks it has, in which order, and from which texts."""

from sayagain.training.exam.order import ExamOrder
from sayagain.training.exam.paper import NO_VERDICT, Paper
from sayagain.training.exam.setting import GROUPS, Exam, set_exam

__all__ = ["GROUPS", "NO_VERDICT", "Exam", "ExamOrder", "Paper", "set_exam"]
