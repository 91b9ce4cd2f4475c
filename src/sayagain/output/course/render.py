"""Turns a lesson into a folder of course material, redoing only what has changed."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from sayagain.base.locale import in_language
from sayagain.base.reporter import Reporter
from sayagain.lessons import Lesson
from sayagain.output.course import filenames
from sayagain.output.course.anki import deck_fingerprint, write_deck
from sayagain.output.course.folder import CourseFolder, kind_held, opened
from sayagain.output.course.language import naming_language
from sayagain.output.course.manifest import ManifestEntry, OutputKind
from sayagain.output.course.pages import page
from sayagain.output.course.plan import PlannedTrack, check_lengths, plan
from sayagain.output.course.programme import programmes
from sayagain.output.course.subtitles import subtitles
from sayagain.output.course.tracks import join_tracks, record_tracks, reuse_tracks
from sayagain.output.course.transcript import captioned
from sayagain.sound.synthesis import Studio
from sayagain.text.ensemble import Ensemble

_PAGES = (filenames.PLAYER, filenames.WORKSHEET, filenames.ANSWERS)


@dataclass(frozen=True)
class Course:
    tracks: tuple[Path, ...]
    """The numbered MP3s, in order."""
    recorded: tuple[Path, ...]
    """The tracks whose audio had to be made this time."""
    files: tuple[Path, ...]
    """Every file of the course, the tracks included."""
    removed: tuple[Path, ...]
    """Files of an earlier render that no longer belong to the course."""
    duration_s: float


def kind_made_from(file: Path, folder: Path) -> OutputKind:
    """Returns the kind of output that `file` gives in `folder`.

    Made-up exercises stay exercises when they are rendered again from their own lesson, even an edited one.
    """
    is_own = file.resolve() == (folder / filenames.LESSON_FILE).resolve()
    return "exercises" if is_own and kind_held(folder) == "exercises" else "course"


def render_course(
    lesson: Lesson,
    folder: Path,
    studio: Studio,
    reporter: Reporter,
    *,
    kind: OutputKind = "course",
    chapters: bool | None = None,
    anki: bool | None = None,
    announce: bool | None = None,
    answers: bool | None = None,
) -> Course:
    """Writes the lesson's tracks, subtitles and pages into `folder`, and records only what has changed.

    Raises `InputError`, before any track is recorded, if the folder holds another `kind` of output, or a file of the
    user's with a name that the course needs. `reporter` gets the notices and downloads, in place of the studio's own.
    An extra that is None is as the lesson says.
    """
    chapters, anki = lesson.wants("chapters", chapters), lesson.wants("anki", anki)
    heard = programmes(lesson, announce=lesson.wants("announce", announce), answers=lesson.wants("answers", answers))
    check_lengths(heard, chapters=chapters)
    for programme in heard:
        for warning in programme.warnings:
            reporter.notice(warning)
    studio = studio.working_for(reporter, afresh=True)
    ensemble = Ensemble(track.scripts for track in lesson.tracks)
    planned = plan(lesson, heard, studio, ensemble)
    reader = naming_language(lesson)
    wanted = [name for track in planned for name in (track.mp3, track.subtitles)]
    wanted += [filenames.PLAYLIST, *(in_language(name, reader) for name in _PAGES)]
    wanted += [filenames.ALL_TRACKS.translated(reader)] * chapters + [filenames.DECK] * anki
    with opened(folder, kind, wanted) as out:
        missing = reuse_tracks(planned, out)
        record_tracks(missing, out.drafts, studio, ensemble, reporter, out.publish)
        _write_texts(lesson, planned, out)
        if chapters:
            join_tracks(planned, out)
        if anki:
            _write_deck(lesson, out, studio, ensemble, reporter)
        removed = out.keep_only(set(wanted))
        return Course(
            tracks=tuple(folder / track.mp3 for track in planned),
            recorded=tuple(folder / track.mp3 for track in missing),
            files=tuple(folder / name for name in wanted),
            removed=tuple(removed),
            duration_s=sum(out.ours[track.mp3].duration_s for track in planned),
        )


def _write_deck(lesson: Lesson, out: CourseFolder, studio: Studio, ensemble: Ensemble, reporter: Reporter) -> None:
    """Writes the Anki deck. A card's front is the exercise alone, so its sound has no number and no answer."""
    cards = plan(lesson, programmes(lesson), studio, ensemble)
    made_from = deck_fingerprint(cards)
    if out.holds(filenames.DECK, made_from):
        return
    sounds = {card.mp3: out.path / card.mp3 for card in cards if out.holds(card.mp3, card.made_from)}
    missing = [card for card in cards if card.mp3 not in sounds]
    record_tracks(missing, out.drafts, studio, ensemble, reporter)
    write_deck(cards, sounds | {card.mp3: out.drafts / card.mp3 for card in missing}, out.drafts / filenames.DECK)
    out.publish(ManifestEntry(filenames.DECK, made_from=made_from))


def _write_texts(lesson: Lesson, planned: Sequence[PlannedTrack], out: CourseFolder) -> None:
    """Writes the subtitles, playlist and pages. They are quick to make, so they are made every time."""
    recorded = [(track, out.ours[track.mp3]) for track in planned]
    for track, entry in recorded:
        out.write(track.subtitles, subtitles(captioned(track.programme, entry.cues)))
    # Car stereos know no encoding but ASCII, so the playlist shows the files' names in place of the titles.
    playlist = (f"#EXTINF:{round(entry.duration_s)},{track.stem}\r\n{track.mp3}\r\n" for track, entry in recorded)
    out.write(filenames.PLAYLIST, ("#EXTM3U\r\n", *playlist))
    for name in _PAGES:
        out.write(in_language(name, naming_language(lesson)), page(name, lesson, recorded))
