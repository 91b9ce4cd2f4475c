"""VHF channels."""

import re

from sayagain.items import Channel
from sayagain.languages.patterns import fits, pattern
from sayagain.notation.scan import GAP, SPACE, Found, Piece, Scan

_NUMBER = r"(?P<number>\d{1,4}[AB]?)(?![\w*°]|[.,:]\d| ?[kM]Hz|-\d)"
_FIRST = re.compile(
    rf"(?P<band>{pattern('band')}[\s:-]{{0,3}})?(?P<word>{pattern('channel_written')}[.:]?{GAP})?"
    rf"(?:{pattern('number_sign')}\.? ?)?{_NUMBER}",
    re.IGNORECASE,
)
_NEXT = re.compile(rf"(?:{SPACE}(?P<word>{pattern('channel_joiner')}){SPACE}| ?(?P<sign>[/,&]) ?){_NUMBER}", re.I)


def channel(scan: Scan) -> Found:
    match = scan.match(_FIRST)
    if not match or not (match["band"] or match["word"]):
        return None
    letter = "" if match["band"] else (match["word"] or "").strip(" .").upper()
    is_channel_here = fits("channel_letter", letter, scan.code) and not scan.follows("mark_words")
    if fits("channel_letter", letter) and not (is_channel_here or scan.follows_words("before_channel")):
        return None  # platform K12
    if scan.vocabulary.unit(_word_close_after(scan, match.end()), one=False):
        return None  # in the channel 3 nm west
    pieces: list[Piece] = [scan.take_words(match.end("band"), match["band"][:3].upper())] if match["band"] else []
    numbers, joiners, end = [match["number"]], [], match.end()
    while len(numbers) < 8 and (more := _NEXT.match(scan.text, end)) and _is_another(scan, more):
        joiners.append((more["word"] or more["sign"]).casefold().rstrip(".,"))
        numbers.append(more["number"])
        end = more.end()
    item = Channel(numbers=tuple(number.upper().zfill(2) for number in numbers), joiners=tuple(joiners))
    return [*pieces, scan.take(end, item)]


def _is_another(scan: Scan, match: re.Match[str]) -> bool:
    """16 AND 06 are two channels. In "16 and 2 persons" or "16, 12 miles", the second number counts something."""
    after = _word_close_after(scan, match.end())
    if len(match["number"]) > 2 or scan.text[match.end() : match.end() + 2].strip().startswith(("-", "'")):
        return False
    if match["sign"] == "," and not _NEXT.match(scan.text, match.end()):
        return not after and len(match["number"]) == 2
    is_count = scan.vocabulary.unit(after, one=False) or fits("counted_noun", after.casefold())
    return not after or (len(match["number"]) == 2 and not is_count)


def _word_close_after(scan: Scan, end: int) -> str:
    return scan.word_after(end) if scan.text[end : end + 1] == " " else ""
