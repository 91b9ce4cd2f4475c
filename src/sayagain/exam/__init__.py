"""The mock exam: its tasks in the exam's order, their marking, and the folder for instructors."""

from sayagain.exam.folder import OVERVIEW, write_exam
from sayagain.exam.order import ExamOrder
from sayagain.exam.paper import NO_VERDICT, ExamTask, Paper
from sayagain.exam.results import TaskResult, keep_results, mark_paper
from sayagain.exam.setting import GROUPS, Exam, set_exam

__all__ = [
    "GROUPS",
    "NO_VERDICT",
    "OVERVIEW",
    "Exam",
    "ExamOrder",
    "ExamTask",
    "Paper",
    "TaskResult",
    "keep_results",
    "mark_paper",
    "set_exam",
    "write_exam",
]
