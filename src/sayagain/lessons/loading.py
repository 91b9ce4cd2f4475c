"""Loads a lesson from a file, from bytes or from data. Readers are imported late, since one message needs none."""

from collections.abc import Callable, Mapping
from pathlib import Path, PurePath

from sayagain.base.errors import Fault, InputError, did_you_mean
from sayagain.base.limits import FILE_BYTES
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.base.reporter import Reporter
from sayagain.lessons.formats import SUFFIXES
from sayagain.lessons.lesson import Lesson


def load_lesson(
    path: Path,
    overrides: Mapping[str, str] = {},
    *,
    one_recording: bool = False,
    reporter: Reporter | None = None,
    check_voice: Callable[[str], None] | None = None,
) -> Lesson:
    """Read and check a file. `overrides` are settings as typed on the command line, and win over the file's.

    With `one_recording`, the limit on a recording's length holds for all tracks together. `reporter` is told the
    progress, and can cancel. `check_voice` refuses a voice that does not exist. Raises `InputError` with all of the
    file's faults and warnings.
    """
    data = file_content(path)
    folder = path.absolute().parent
    return parse_lesson(
        data,
        str(path),
        overrides,
        folder=folder,
        one_recording=one_recording,
        reporter=reporter,
        check_voice=check_voice,
    )


def file_content(path: Path) -> bytes:
    """Reads no more of a file than shows that it is too large. Raises `InputError` if it cannot be read."""
    try:
        with path.open("rb") as file:
            return file.read(FILE_BYTES + 1)
    except (FileNotFoundError, NotADirectoryError):
        raise InputError(Fault(sentences(tr("there is no such file."), _similar(path)), where=str(path))) from None
    except (IsADirectoryError, PermissionError):
        problem = tr("it may not be read. Close it in Word or Excel, and check its permissions.")
        problem = tr("this is a folder. Name a file in it.") if path.is_dir() else problem
        raise InputError(Fault(problem, where=str(path))) from None


def parse_lesson(
    data: bytes,
    name: str,
    overrides: Mapping[str, str] = {},
    *,
    folder: Path | None,
    one_recording: bool = False,
    reporter: Reporter | None = None,
    check_voice: Callable[[str], None] | None = None,
    console_page: str = "",
) -> Lesson:
    """Does what `load_lesson` does, for a file's content. `name` gives the format, and is quoted in faults.

    Paths in the file start at `folder`. With None, for an upload, any path is refused. `console_page` is a further
    encoding that a text may have.
    """
    from sayagain.lessons.checking import check_draft
    from sayagain.lessons.findings import Findings
    from sayagain.lessons.formats.handout.marking import warn_of_doubts
    from sayagain.lessons.formats.recognising import read_draft
    from sayagain.lessons.layers import Surroundings, overriding_layer

    layer = overriding_layer(overrides, Surroundings(None if folder is None else Path(), check_voice))
    findings = Findings(name, reporter)
    draft = read_draft(data, PurePath(name).suffix.casefold(), findings, console_page)
    warn_of_doubts(draft.sheet, findings)
    return check_draft(draft, layer, Surroundings(folder, check_voice), findings, one_recording)


def lesson_from(data: Mapping[str, object], *, folder: Path | None) -> Lesson:
    """Does what `parse_lesson` does, for the texts, lists and keys that a lesson file would hold."""
    from sayagain.lessons.checking import check_draft
    from sayagain.lessons.findings import Findings
    from sayagain.lessons.formats.outline import read_outline
    from sayagain.lessons.formats.tree import tree_of
    from sayagain.lessons.layers import Layer, Surroundings

    findings = Findings("")
    return check_draft(
        read_outline(tree_of(data), findings), Layer(), Surroundings(folder), findings, one_recording=False
    )


def builtin_course() -> Path:
    """Returns the path of the course that comes with sayagain."""
    return Path(__file__).with_name("course.yaml")


def _similar(path: Path) -> Translatable:
    import difflib

    try:
        names = [other.name for other in path.parent.iterdir() if other.suffix.casefold() in SUFFIXES]
    except OSError:
        names = []
    close = difflib.get_close_matches(path.name, names, n=1, cutoff=0.75)
    return did_you_mean(close[0]) if close else tr("Check the path.")
