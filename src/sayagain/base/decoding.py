"""A user's file becomes text, through charset-normalizer."""

import math

from sayagain.base.errors import BadValueError
from sayagain.base.locale import sentences, tr
from sayagain.base.tidying import GARBLED, plain_text, word_at

_ENCODINGS = ("utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32", "cp1252")
# The library's default, 0.2, takes a list of positions for no text. UTF-16 that is read byte by byte comes to 4.
_MOST_MESS = 3
_OTHER = tr('this is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8 (in Excel: "CSV UTF-8").')


def decode(data: bytes, console_page: str = "") -> str:
    """Decodes a file, and cleans it with `plain_text`. Raises `BadValueError` if no encoding fits.

    `console_page` is one more encoding to try, for text that came through a pipe.
    """
    from charset_normalizer import from_bytes

    found = from_bytes(
        data,
        cp_isolation=[*_ENCODINGS, *filter(None, [console_page])],
        threshold=_MOST_MESS,
        language_threshold=math.inf,  # a short message is too little to tell its language by
        preemptive_behaviour=False,
        enable_fallback=False,
    )
    # It takes two readings for one if Python's hashes of them are equal, as those of Latin-1 and UTF-16 are.
    readings = [each for match in found for each in (match, *match.submatch)]
    # Almost any two bytes are a Chinese sign in UTF-16, but every text of our users' has some ASCII.
    possible = [each for each in readings if each.encoding == "utf_8" or min(str(each), default="").isascii()]
    if not possible:
        raise BadValueError(_OTHER)
    # Nothing is UTF-8 by chance. Between two code pages the library's statistics need more than a few lines.
    best = max(possible, key=lambda each: (each.encoding == "utf_8", sum(map(str(each).count, "äöüßÄÖÜé°"))))
    text = plain_text(str(best))
    if best.encoding == "cp1252" and (garbled := GARBLED.search(text)):  # which fits almost any bytes
        line, word = text.count("\n", 0, garbled.start()) + 1, word_at(text, garbled.start())
        raise BadValueError(sentences(_OTHER, tr("In line {number}, it would read {word}.", number=line, word=word)))
    return text
