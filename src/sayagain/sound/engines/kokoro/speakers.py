"""Kokoro's speakers. A name starts with a letter for the language (a American, b British) and one for the sex."""

import re
from functools import cache
from pathlib import Path

from sayagain.base.errors import cause_of, not_known, quoted, suggestion
from sayagain.base.locale import Translatable, tr
from sayagain.base.shipped import read_shipped

STYLE_FLOATS = 256
STYLE_ROWS = 510
"""A speaker has a style for each length of input, up to the longest that the model takes."""
SPEAKER_BYTES = STYLE_ROWS * STYLE_FLOATS * 4


@cache
def published_speakers() -> list[str]:
    return str(read_shipped(Path(__file__).with_name("speakers.toml"))["published"]).split()


def speaker_fault(model: str) -> Translatable | None:
    """Returns what is wrong with a speaker's name or with the path of its file, or None."""
    if not Path(model).is_absolute():
        return None if model in published_speakers() else not_known(model, suggestion(model, published_speakers()))
    try:
        size_bytes = Path(model).stat().st_size
    except OSError as error:
        cause = cause_of(error)
    else:
        if size_bytes in (SPEAKER_BYTES, 512 * STYLE_FLOATS * 4):  # some files have two rows to spare
            return None
        cause = tr("it has {size:,} bytes, and not {wanted:,}", size=size_bytes, wanted=SPEAKER_BYTES)
    return tr("{path} is not a Kokoro voice ({cause}).", path=quoted(model, 200), cause=cause)


def is_american(model: str) -> bool:
    """Tells by its name whether a speaker is American. All others read British English, as prescribed sounds do."""
    return bool(re.match("a[fm]_", Path(model).name.casefold()))
