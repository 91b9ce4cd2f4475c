"""The language that a track or a file is in, for those of its messages whose own words do not decide."""

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress

from sayagain.base.errors import InputError
from sayagain.lessons.draft import DraftEntry, DraftTrack
from sayagain.text.languages import LanguageCode
from sayagain.text.notation import language_of
from sayagain.text.settings import Settings


def usual_language(tracks: Iterable[DraftTrack]) -> LanguageCode | None:
    """Returns the language of most messages, or None at a tie.

    A narrator does not count, since one may speak German about English calls.
    """
    languages = (
        _stated(entry) or _stated(track.head) or language_of(entry.text("text"))
        for track in tracks
        for entry in track.parts
        if "narrator" not in entry.values and "pause" not in entry.values
    )
    ranked = Counter(filter(None, languages)).most_common(2)
    return ranked[0][0] if ranked and (len(ranked) == 1 or ranked[0][1] > ranked[1][1]) else None


def _stated(entry: DraftEntry) -> LanguageCode | None:
    if "language" in entry.values:
        with suppress(InputError):  # it is reported with the entry's other faults
            return Settings().updated({"language": entry.text("language")}, folder=None).language or None
    return None
