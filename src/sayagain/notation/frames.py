"""What stands around a message: NAVTEX frames, end signs, signal words, and counts such as x3."""

import re

from sayagain.items import Break, End, SignalWord
from sayagain.languages.familiarity import Familiarity, familiarity
from sayagain.languages.patterns import fits, pattern
from sayagain.notation.scan import SPACE, WORD_END, Found, Scan, Token

_OPENING = re.compile(rf"\w?ZCZC{WORD_END}(?: {{1,3}}[A-Z_*]{{2}}[\d_*]{{2}}(?!\w))?")
_CLOSING = re.compile(rf"""N{{3,5}}{WORD_END}|\+(?=["'. ]{{0,8}}(?:\n|$))|=(?=\s{{0,8}}$)""")
_PARAGRAPH_SIGN = re.compile(r"=(?= {0,8}\n)")
_MAYDAY = r"may[ -]?day"
_SIGNAL = re.compile(
    rf"(?:(?:silence|seelonce){SPACE}(?:{_MAYDAY}|fini|feenee)|received{SPACE}{_MAYDAY}(?=[\s.,]{{0,3}}(?:over|out|$))"
    rf"|{_MAYDAY}(?:{SPACE}relay)?|pan[\s-]{{0,3}}pan|s[eé]curit[eé]|all{SPACE}stations"
    rf"|this{SPACE}is(?!\s{pattern('after_prose_this_is')}\b)|romeo(?=(?:,? romeo){{0,2}},? {_MAYDAY})){WORD_END}",
    re.IGNORECASE,
)
_SIGN_OFF = re.compile(r"""(?:over|out)(?=[\s.!"'+]{0,8}$)""", re.IGNORECASE)
_REPEAT = re.compile(
    rf"\(?(?:[x×] ?(?P<after>[23])|(?P<before>[23])(?: ?[x×]|{pattern('times')})"
    rf"|(?<=\()(?:(?P<twice>{pattern('twice')})|{pattern('thrice')}))"
    r"(?!\w|[.,]\d)(?! ?\d\d?\b)\)?",
    re.IGNORECASE,
)


def frame(scan: Scan) -> Found:
    if match := scan.match(_OPENING):
        scan.at = match.end()
        return []
    if match := scan.match(_CLOSING):
        is_repeated = any(isinstance(piece, End) for piece in scan.pieces[-2:])
        end = scan.take(match.end(), End())
        return [] if is_repeated else [end]
    if match := scan.match(_PARAGRAPH_SIGN):
        return [scan.take(match.end(), Break(mark="."))]
    return None


def signal(scan: Scan) -> Found:
    match = scan.match(_SIGNAL)
    if not match and (match := scan.match(_SIGN_OFF)):
        last = scan.pieces[-1] if scan.pieces else None
        is_a_word = fits("sign_off_in_prose", match[0].lower(), scan.code)
        if is_a_word and isinstance(last, Token) and match[0].isupper() == last.text.isupper():
            return None  # the fire is out
    if not match or _is_prose(scan, match):
        return None
    text = " ".join(match[0].upper().replace("É", "E").split())
    text = re.sub("PAN[ -]*PAN", "PAN PAN", re.sub(_MAYDAY.upper(), "MAYDAY", text))
    return [scan.take(match.end(), SignalWord(text=text))]


def _is_prose(scan: Scan, match: re.Match[str]) -> bool:
    """As in "This is how it sounds", and "it warns all stations"."""
    words, after = match[0].lower().split(), scan.word_after(match.end())
    last = scan.pieces[-1] if scan.pieces else None
    if match[0].isupper() or isinstance(last, SignalWord):
        return False
    if words == ["all", "stations"]:
        return isinstance(last, Token) and last.text.islower()
    is_type = any(key.partition(" ")[0] == after for key in scan.vocabulary.lists["vessel_types"])
    return (
        words == ["this", "is"]
        and after.islower()
        and not is_type
        and familiarity(after, scan.vocabulary) < Familiarity.STRANGE
    )


def repeat(scan: Scan) -> Found:
    """The count in "Mayday x3" or "Tern (dreimal)"."""
    last = scan.pieces[-1] if scan.pieces else None
    can_be_repeated = isinstance(last, SignalWord) or (isinstance(last, Token) and not last.text.islower())
    if not can_be_repeated or not (match := scan.match(_REPEAT)):
        return None
    if match["before"] and len(match[0]) > 3 and not match[0].startswith("(") and not isinstance(last, SignalWord):
        return None  # the light flashed 3 times
    start, scan.at = scan.at, match.end()
    return [Token(match["after"] or match["before"] or ("2" if match["twice"] else "3"), start, match.end(), "repeat")]
