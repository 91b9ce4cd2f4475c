"""Writes an exam as a folder for instructors: for each group the recordings, a form and a key."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from sayagain.base.locale import in_language, tr
from sayagain.base.reporter import Reporter
from sayagain.lessons import Lesson
from sayagain.output.course import PLAYER, plain_title
from sayagain.output.course.folder import opened
from sayagain.output.course.pages import sheet
from sayagain.output.course.plan import PlannedTrack, check_lengths, plan
from sayagain.output.course.programme import programmes
from sayagain.output.course.tracks import record_tracks, reuse_tracks
from sayagain.sound.synthesis import Studio
from sayagain.text.ensemble import Ensemble
from sayagain.training.exam.paper import NO_VERDICT, Paper
from sayagain.training.exam.setting import Exam
from sayagain.training.task import Task

OVERVIEW = PLAYER
_ASSETS = Path(__file__).with_name("assets")
_SHEETS = {"form": tr("Exam form"), "key": tr("Answer key")}


def write_exam(
    exam: Exam, folder: Path, studio: Studio, reporter: Reporter, language: str, *, audio: bool = True
) -> list[Path]:
    """Writes the exam, and returns its files. They are named in `language`, in which the sheets open too.

    Raises `InputError`, before any synthesis, if a file of the user's has one of their names.
    """
    stems = {
        (paper.group, number): f"{paper.group}{number} {plain_title(in_language(_heard(task), language))}"
        for paper in exam.papers
        for number, task in enumerate(paper.tasks, 1)
        if task.track.parts and audio
    }
    title = exam.papers[0].title.translated(language)
    lesson = _recordings(exam, stems, title, language)
    heard = programmes(lesson)
    check_lengths(heard, chapters=False)
    studio = studio.working_for(reporter, afresh=True)
    ensemble = Ensemble(track.scripts for track in lesson.tracks)
    planned = [_for_the_room(track) for track in plan(lesson, heard, studio, ensemble)]
    mp3s = {key: track.mp3 for key, track in zip(stems, planned, strict=True)}
    sheets = {(paper.group, kind): _sheet_name(paper, kind, language) for paper in exam.papers for kind in _SHEETS}
    wanted = [OVERVIEW, *sheets.values(), *mp3s.values()]
    shared = {"exam": exam, "sheets": sheets, "mp3s": mp3s, "overview": OVERVIEW, "no_verdict": NO_VERDICT}
    with opened(folder, "exam", wanted) as out:
        record_tracks(reuse_tracks(planned, out), out.drafts, studio, ensemble, reporter, out.publish)
        out.write(OVERVIEW, sheet(_ASSETS, "overview.html", title, language, shared))
        for paper in exam.papers:
            for kind in _SHEETS:
                pieces = sheet(_ASSETS, f"{kind}.html", title, language, shared | {"paper": paper})
                out.write(sheets[paper.group, kind], pieces)
        out.keep_only(set(wanted))
    return [folder / name for name in wanted]


def _recordings(exam: Exam, stems: Mapping[tuple[str, int], str], title: str, language: str) -> Lesson:
    tracks = (
        replace(task.track, title=stems[paper.group, number])
        for paper in exam.papers
        for number, task in enumerate(paper.tasks, 1)
        if (paper.group, number) in stems
    )
    album = tr("{title}, Seed {seed}", title=title, seed=str(exam.seed))
    return Lesson(tuple(tracks), album.translated(language), reader=language)


def _for_the_room(track: PlannedTrack) -> PlannedTrack:
    """Leaves out the transcript, which a player on the projector would show to the class."""
    return replace(track, stem=track.track.title, tags=replace(track.tags, transcript=""))


def _heard(task: Task) -> str:
    return tr("Model answer") if task.is_spoken else task.title


def _sheet_name(paper: Paper, kind: str, language: str) -> str:
    return f"{paper.group} {plain_title(_SHEETS[kind].translated(language))}.html"
