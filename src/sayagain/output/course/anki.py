"""An Anki deck: a track and its questions on the front of each card, its text and their answers on the back."""

import html
import itertools
import json
import sqlite3
import time
import zipfile
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from pathlib import Path

from sayagain.output.course.plan import PlannedTrack, file_fingerprint
from sayagain.output.course.questions import shown_questions
from sayagain.text.notation import without_marks

_MODEL_ID = 1_738_204_116  # Anki knows the note type by this number, so it never changes
_FIELDS = ("Title", "Audio", "Written", "Spoken", "Translation")
_FRONT = "<h1>{{Title}}</h1>{{Audio}}"
_BACK = (
    '{{FrontSide}}<hr id="answer"><p class="written">{{Written}}</p><p>{{Spoken}}</p><p><i>{{Translation}}</i></p>'
    "<small>For training only: never transmit. Nur zur Übung: niemals aussenden.</small>"
)
_STYLE = ".card { font: 18px/1.5 sans-serif; max-width: 40em; margin: 1em auto } .written { font-weight: bold }"
# Anki obeys [sound:…] and [latex] in a field's source, and MathJax obeys \( within one text node.
_INERT = str.maketrans({"[": "&#91;", "\\": "<span>\\</span>", "\n": "<br>", "\x1f": " "})


def deck_fingerprint(planned: Sequence[PlannedTrack]) -> str:
    return file_fingerprint((track.made_from, _fields(track)) for track in planned)


def write_deck(planned: Sequence[PlannedTrack], sounds: Mapping[str, Path], path: Path) -> None:
    """Writes a deck with a card for each track. `sounds` has each track's file, by the name of its MP3."""
    import genanki

    album = planned[0].tags.album
    model = genanki.Model(
        _MODEL_ID,
        "sayagain",
        fields=[{"name": name} for name in _FIELDS],
        templates=[{"name": "Listen", "qfmt": _FRONT, "afmt": _BACK}],
        css=_STYLE,
    )
    deck = genanki.Deck(_MODEL_ID + 1, album.replace("::", ":"))  # "::" would make subdecks
    seen: Counter[str] = Counter()
    for track in planned:
        # A note is known by its text, so importing again with another voice or order keeps the learner's progress.
        seen[track.tags.transcript] += 1
        guid = genanki.guid_for(album, track.tags.transcript, seen[track.tags.transcript])
        deck.add_note(genanki.Note(model, _fields(track), guid=guid, due=track.tags.track))

    # genanki's own write_to_file leaves a temporary file behind, and cannot rename media.
    with closing(sqlite3.connect(":memory:")) as connection:
        now = time.time()  # Anki updates a note only from a newer one
        genanki.Package(deck).write_to_db(connection.cursor(), now, itertools.count(int(now * 1000)))
        connection.commit()
        collection = connection.serialize()
    media = {_media_name(track): sounds[track.mp3] for track in planned}
    with zipfile.ZipFile(path, "w", strict_timestamps=False) as package:
        package.writestr("collection.anki2", collection, zipfile.ZIP_DEFLATED)
        package.writestr("media", json.dumps(dict(enumerate(media))))
        for index, mp3 in enumerate(media.values()):
            package.write(mp3, str(index))


def _media_name(track: PlannedTrack) -> str:
    """Returns a name made from the sound, since all of a learner's decks share one media folder."""
    return f"sayagain-{track.sound[:20]}.mp3"


def _fields(planned: PlannedTrack) -> list[str]:
    """Questions and answers get no fields of their own: Anki updates a note only if its type is unchanged."""
    scripts, questions = planned.track.scripts, shown_questions(planned.track)
    asked = [planned.track.task, *("\n".join((f"{q.number} {q.text}".strip(), *q.options)) for q in questions)]
    answers = "\n".join(f"{q.number} {q.answer}".strip() for q in questions if q.answer)
    translations = (*(script.message.translation for script in scripts), planned.track.translation)
    return [
        _paragraphs([planned.tags.title]),
        f"[sound:{_media_name(planned)}]" + (f"<p>{_paragraphs(asked)}</p>" if any(asked) else ""),
        _paragraphs(script.written for script in scripts),
        _paragraphs(script.text for script in scripts),
        _paragraphs([*map(without_marks, translations), answers]),
    ]


def _paragraphs(texts: Iterable[str]) -> str:
    return html.escape("\n\n".join(filter(None, texts))).translate(_INERT)
