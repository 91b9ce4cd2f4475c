"""How often a part of a call is said: Mayday x3, 3 x Jenny, Carola (drei Mal)."""

import re
from collections.abc import Sequence
from dataclasses import replace

from sayagain.text.items import Break, CallSign, Item, Mmsi, Name, Quantity, SignalWord, Words
from sayagain.text.languages import Familiarity
from sayagain.text.languages.familiarity import familiarity
from sayagain.text.languages.patterns import LanguageRegex, fits
from sayagain.text.languages.vocabulary import Vocabulary
from sayagain.text.notation.scan import LETTER, Found, Piece, Scan, Token

_WORDS = ("<once>", "<twice>", "<thrice>")
_COUNT = LanguageRegex(
    r"(?P<bracket>[(\[] ?(?:<before_count> )?)?"
    r"(?:[x×] ?(?P<after>[1-3])|(?P<before>[1-3])(?:(?P<cross> {0,3}[x×])|<times>)"
    rf"|{'|'.join(f'(?P<words{number}>{words})' for number, words in enumerate(_WORDS, 1))})"
    r"(?!\w|[.,]\d)(?(bracket)(?: <after_count>)? ?[)\]]|(?! ?\d\d?(?![\d°-]|[ .,]\d)))",
    re.IGNORECASE,
)
_WORD_AHEAD = re.compile(rf" {{1,8}}(?:['\"*~]?{LETTER}|\d{{3}})")
_LONGEST_ELEMENT = 5


def count(scan: Scan) -> Found:
    """Reads a count such as x3. One that leads is given an empty token, which `with_counts_behind` moves."""
    if not (match := scan.match(_COUNT)):
        return None
    times = match["after"] or match["before"] or next(str(n) for n in (1, 2, 3) if match[f"words{n}"])
    start = scan.at
    if _counts_last(scan, match):
        scan.pass_over(match.end(), "count")
        return [Token(times, match.end(), match.end(), "repeat")]
    if match["cross"] and _WORD_AHEAD.match(scan.text, match.end()) and _counts_next(scan, match.end()):
        scan.pass_over(match.end(), "count")
        return [Token(times, start, start, "leading repeat")]
    return None


def _counts_last(scan: Scan, match: re.Match[str]) -> bool:
    last = scan.last
    if _is_counted(scan):
        return False
    if isinstance(last, SignalWord):
        return last.text != "THIS IS"
    if not isinstance(last, Token):
        return isinstance(last, CallSign | Mmsi) and scan.is_call
    if last.role == "prefix" or scan.vocabulary.has(last.text, "joining") or last.text[0].isdigit():
        return False
    is_rare = familiarity(last.text, scan.vocabulary) > Familiarity.FAMILIAR
    if match["bracket"]:
        return not last.text.islower() or scan.is_call
    is_plain = bool(match["after"] or match["cross"])
    if not scan.is_call:  # the light flashed 3 times; Leuchtkugeln 3x
        return is_plain and is_rare and last.text.istitle() and not scan.language.capitalises_nouns
    following = scan.pieces_after(match.end(), 3)
    if _opens_caller(following, scan) or (is_rare and _is_identity(following)):
        return True
    is_last = not following or not isinstance(following[0], Token) or _ends_line(scan, match.end())
    return _is_in_opening(scan, as_caller=not (is_last and is_plain))


def _ends_line(scan: Scan, end: int) -> bool:
    return scan.text[end : end + 8].lstrip(" ").startswith("\n")


def _is_counted(scan: Scan) -> bool:
    """Tells whether the last element has a count already, before or after it."""
    for piece in reversed(scan.pieces[-_LONGEST_ELEMENT - 1 :]):
        if isinstance(piece, Token) and piece.role in ("repeat", "leading repeat"):
            return piece is scan.last or piece.role == "leading repeat"
        if isinstance(piece, Break) or (piece is not scan.last and not isinstance(piece, Token)):
            break
    return False


def _is_in_opening(scan: Scan, *, as_caller: bool) -> bool:
    """Tells whether the last words are all that there is since a signal word, "hier ist", or the start of a line."""
    words = []
    for piece in reversed(scan.pieces[-_LONGEST_ELEMENT - 3 :]):
        if not isinstance(piece, Token) or piece.role == "repeat":
            break
        words.append(piece.text.lower())
        if scan.fits("this_is", " ".join(words[:-3:-1])):
            return True
    ahead = [piece for piece in scan.pieces[-len(words) - 3 : -len(words) or None] if not isinstance(piece, Break)]
    is_led = not ahead or isinstance(ahead[-1], SignalWord) or getattr(ahead[-1], "role", "") == "repeat"
    if as_caller:
        is_led = bool(ahead) and getattr(ahead[-1], "text", "") == "THIS IS"
    is_sentence = any(scan.vocabulary.has(word, "joining") for word in words[:-2])
    return is_led and len(words) <= _LONGEST_ELEMENT and not is_sentence


def _opens_caller(pieces: Sequence[Piece], scan: Scan) -> bool:
    texts = [piece.text.lower() for piece in pieces if isinstance(piece, SignalWord | Token)]
    return texts[:1] == ["this is"] or scan.fits("this_is", " ".join(texts[:2]))


def _is_identity(pieces: Sequence[Piece]) -> bool:
    return any(isinstance(piece, CallSign | Mmsi) for piece in pieces[:2])


def _counts_next(scan: Scan, end: int) -> bool:
    following = scan.pieces_after(end)
    if following and isinstance(following[0], SignalWord | CallSign | Mmsi):
        return scan.is_call or isinstance(following[0], SignalWord)
    last = next((piece for piece in reversed(scan.pieces[-3:]) if not isinstance(piece, Break)), None)
    is_led = last is None or isinstance(last, SignalWord) or scan.fits("this_is", " ".join(scan.before(2)[::-1]))
    is_typed = isinstance(last, Token) and (last.role == "prefix" or scan.vocabulary.has(last.text, "vessel_types"))
    return scan.is_call and (is_led or is_typed)


def with_counts_behind(pieces: Sequence[Piece], vocabulary: Vocabulary) -> list[Piece]:
    """Each count that leads an element is put after it, where the others stand."""
    moved: list[Piece] = []
    waiting, since = "", 0
    for index, piece in enumerate(pieces):
        if isinstance(piece, Token) and piece.role == "leading repeat":
            waiting, since = piece.text, index
            continue
        moved.append(piece)
        following = pieces[index + 1] if index + 1 < len(pieces) else None
        if waiting and (index - since >= _LONGEST_ELEMENT or not _goes_on(piece, following, index - since, vocabulary)):
            moved.append(Token(waiting, piece.end, piece.end, "repeat"))
            waiting = ""
    return moved


def _goes_on(piece: Piece, following: Piece | None, length: int, vocabulary: Vocabulary) -> bool:
    if not (isinstance(piece, Token) and isinstance(following, Token)) or "repeat" in following.role:
        return False
    if piece.role == "prefix" or vocabulary.has(piece.text, "joining", "vessel_types"):
        return True
    is_cased_alike = following.text[0].isupper() == piece.text[0].isupper() or vocabulary.has(
        following.text, "vessel_types"
    )
    ends = vocabulary.has(following.text, "joining") or fits("ends_ship_name", following.text.lower(), vocabulary.code)
    return (is_cased_alike and not ends) or (length == 1 and fits("link_in_name", following.text, vocabulary.code))


def repeats(items: Sequence[Item], token: Token, vocabulary: Vocabulary) -> list[Item]:
    """Returns the further times that the element at the end of `items` is said.

    They take up none of the written text.
    """
    element = _last_element(items, vocabulary)
    if not element:
        return [Quantity(number=token.text, start=token.start, end=token.end, language=vocabulary.code)]
    again = [Break(mark=",", language=vocabulary.code), *element]
    return [replace(item, start=token.start, end=token.start) for item in again] * (int(token.text) - 1)


def _last_element(items: Sequence[Item], vocabulary: Vocabulary) -> Sequence[Item]:
    """Returns what a count repeats: a signal word, a name with its generic words (not its type), or the last words."""
    run: list[Words | Name] = []
    for item in reversed(items[-_LONGEST_ELEMENT:]):
        if not isinstance(item, Words | Name):
            break
        run.insert(0, item)
    if not run:
        return [item for item in items[-1:] if isinstance(item, SignalWord | CallSign | Mmsi)]
    texts = [item.text.lower() for item in run]
    starts = [at + 2 for at in range(len(run) - 2) if fits("this_is", " ".join(texts[at : at + 2]), vocabulary.code)]
    first = max((at for at, item in enumerate(run) if isinstance(item, Name)), default=max(starts, default=0))
    while first and (
        isinstance(run[first - 1], Name) or vocabulary.has(texts[first - 1], "shore_words", "before_name")
    ):
        first -= 1
    return run[first:]
