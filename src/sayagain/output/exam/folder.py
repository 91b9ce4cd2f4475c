"""Writes an exam as a folder for instructors: for each group the recordings and the sheets."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from sayagain.base.locale import in_language, tr
from sayagain.base.reporter import Reporter
from sayagain.lessons import Lesson, Track
from sayagain.output.course import PLAYER, plain_title
from sayagain.output.course.folder import opened
from sayagain.output.course.plan import PlannedTrack, check_lengths, plan
from sayagain.output.course.programme import programmes
from sayagain.output.course.tracks import record_tracks, reuse_tracks
from sayagain.output.exam.examiner import model_run
from sayagain.output.exam.sheets import SHEETS, page, sheets_of
from sayagain.sound.synthesis import Studio
from sayagain.text.ensemble import Ensemble
from sayagain.training.exam import Exam
from sayagain.training.task import Task

OVERVIEW = PLAYER
_MODEL = tr("Model answer")


class _Recording(NamedTuple):
    task: str
    """This is the task's group and number, such as A4."""
    title: str
    track: Track


def write_exam(
    exam: Exam, folder: Path, studio: Studio, reporter: Reporter, language: str, *, audio: bool = True
) -> list[Path]:
    """Writes the exam, and returns its files. They are named in `language`, in which the sheets open too.

    Raises `InputError`, before any synthesis, if a file of the user's has one of their names.
    """
    tasks = {f"{paper.group}{n}": task for paper in exam.papers for n, task in enumerate(paper.tasks, 1) if audio}
    recordings = [
        _Recording(number, title, replace(track, title=_named(number, title, language)))
        for number, task in tasks.items()
        for title, track in _tracks(task)
        if track.parts
    ]
    album = tr("{title}, Seed {seed}", title=exam.papers[0].title, seed=str(exam.seed))
    lesson = Lesson(tuple(each.track for each in recordings), album.translated(language), reader=language)
    heard = programmes(lesson)
    check_lengths(heard, chapters=False)
    studio = studio.working_for(reporter, afresh=True)
    # By tasks and not by recordings, so that a station that calls in never has the voice of the model.
    ensemble = Ensemble(task.track.scripts for task in tasks.values())
    planned = [_for_the_room(track) for track in plan(lesson, heard, studio, ensemble)]
    mp3s = [(each.task, each.title, track.mp3) for each, track in zip(recordings, planned, strict=True)]
    sheets = {
        paper.group: {kind: f"{_named(paper.group, SHEETS[kind], language)}.html" for kind in sheets_of(paper)}
        for paper in exam.papers
    }
    wanted = [OVERVIEW, *(name for names in sheets.values() for name in names.values()), *(t.mp3 for t in planned)]
    with opened(folder, "exam", wanted) as out:
        record_tracks(reuse_tracks(planned, out), out.drafts, studio, ensemble, reporter, out.publish)
        out.write(OVERVIEW, page("overview", exam, exam.papers, language, sheets=sheets, titles=SHEETS, mp3s=mp3s))
        for paper in exam.papers:
            for kind, name in sheets[paper.group].items():
                out.write(name, page(kind, exam, [paper], language, overview=OVERVIEW))
        out.keep_only(set(wanted))
    return [folder / name for name in wanted]


def _tracks(task: Task) -> Iterator[tuple[str, Track]]:
    """Gives what may be played for a task, in that order and with its title. A task card is only printed."""
    if task.duty:
        run = model_run(task)
        yield tr("Incoming call"), Track(run.incoming)
        yield _MODEL, Track(run.model)
    else:
        yield _MODEL if task.is_spoken else task.title, task.track


def _for_the_room(track: PlannedTrack) -> PlannedTrack:
    """Leaves out the transcript, which a player on the projector would show to the class."""
    return replace(track, stem=track.track.title, tags=replace(track.tags, transcript=""))


def _named(number: str, title: str, language: str) -> str:
    return f"{number} {plain_title(in_language(title, language))}"
