"""The mock exam: its tasks in the exam's order, and their marking."""

from sayagain.training.exam.order import ExamOrder
from sayagain.training.exam.paper import NO_VERDICT, ExamTask, Paper
from sayagain.training.exam.results import TaskResult, keep_results, mark_paper
from sayagain.training.exam.setting import GROUPS, Exam, set_exam

__all__ = [
    "GROUPS",
    "NO_VERDICT",
    "Exam",
    "ExamOrder",
    "ExamTask",
    "Paper",
    "TaskResult",
    "keep_results",
    "mark_paper",
    "set_exam",
]
