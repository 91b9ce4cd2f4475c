"""An exam's pages to print. None of them needs a recording."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from sayagain.base.choices import Choices
from sayagain.base.errors import BadValueError, Fault, InputError
from sayagain.base.locale import Translatable, separated, tr
from sayagain.output.course import plain_title
from sayagain.output.course.pages import sheet
from sayagain.output.exam.examiner import model_run, other_ways, printed_facts
from sayagain.training.exam import DUTIES, NO_VERDICT, Exam, Paper
from sayagain.training.marking import label
from sayagain.training.radio_set import demand_line

SHEETS: Mapping[str, Translatable] = {
    "form": tr("Exam form"),
    "cards": tr("Task cards"),
    "examiner": tr("Examiner's sheet"),
    "key": tr("Answer key"),
}
"""Each sheet has the template of its name."""
_AT_THE_SET = ("cards", "examiner")
_ASSETS = Path(__file__).with_name("assets")
_VIEWS = {view.__name__: view for view in (model_run, other_ways, printed_facts, label, demand_line)}


@dataclass(frozen=True)
class Printout:
    file_name: str
    html: str


def sheets_of(paper: Paper) -> list[str]:
    """Lists the sheets for which the paper has tasks."""
    wanted = {"key", *(kind for task in paper.tasks for kind in (_AT_THE_SET if task.duty else ("form",)))}
    return [kind for kind in SHEETS if kind in wanted]


def page(name: str, exam: Exam, papers: Sequence[Paper], language: str, **values: object) -> Iterator[str]:
    """Gives a page for these of the exam's papers. It links to the `overview` among the values, if there is one."""
    shared = {"exam": exam, "papers": papers, "overview": "", "no_verdict": NO_VERDICT, "duties": DUTIES}
    return sheet(_ASSETS, f"{name}.html", papers[0].title.translated(language), language, _VIEWS | shared | values)


def printout(exam: Exam, typed: str, language: str) -> Printout:
    """Gives the task cards or the examiner's sheet of all groups as one page. Raises `InputError`."""
    try:
        kind = Choices("sheet", _AT_THE_SET).parse(typed)
    except BadValueError as error:
        raise InputError(Fault(error.problem, "sheet")) from None
    if kind not in sheets_of(exam.papers[0]):
        raise InputError(Fault(tr("the written part has no tasks at the set. Choose another part."), "part"))
    name = separated(" ", (exam.papers[0].title, str(exam.seed), SHEETS[kind]))
    return Printout(f"{plain_title(name.translated(language))}.html", "".join(page(kind, exam, exam.papers, language)))
