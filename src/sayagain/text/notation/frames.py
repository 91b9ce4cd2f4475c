"""What stands around a message: NAVTEX frames, end signs and signal words."""

import re

from sayagain.text.items import End, SignalWord
from sayagain.text.languages import Familiarity
from sayagain.text.languages.familiarity import familiarity
from sayagain.text.languages.patterns import LanguageRegex
from sayagain.text.notation.readings import means
from sayagain.text.notation.scan import MAYDAY, PRIORITY, SPACE, WORD_END, Found, Scan, Token

_OPENING = re.compile(rf"\w?ZCZC{WORD_END}(?: {{1,3}}[A-Z_*]{{2}}[\d_*]{{2}}(?!\w))?")
_CLOSING = re.compile(rf"""N{{3,5}}{WORD_END}|\+(?=["'. ]{{0,8}}(?:\n|$))|=(?=\s{{0,8}}$)""")
_PARAGRAPH_SIGN = re.compile(r"=(?= {0,8}\n|\s{0,8}N{3,5}\b)|(?<=[.!])=")
_SIGNAL = LanguageRegex(
    rf"(?:(?:silence|seelonce){SPACE}(?:{MAYDAY}|fini|feenee)|received{SPACE}{MAYDAY}(?=[\s.,]{{0,3}}(?:over|out|$))"
    rf"|{MAYDAY}(?:{SPACE}|-)relay|{PRIORITY}|all{SPACE}stations"
    rf"|this{SPACE}is(?!\s<after_prose_this_is>\b)|romeo(?=(?:,? romeo){{0,2}},? {MAYDAY})){WORD_END}",
    re.IGNORECASE,
)
_SIGN_OFF = re.compile(r"""(?:over|out)(?=[\s.!"'+]{0,8}$)""", re.IGNORECASE)


def frame(scan: Scan) -> Found:
    if match := scan.match(_OPENING):
        return scan.pass_over(match.end(), "frame")
    if match := scan.match(_CLOSING):
        is_repeated = any(isinstance(piece, End) for piece in scan.pieces[-2:])
        return scan.pass_over(match.end(), "frame") if is_repeated else [scan.take(match.end(), End())]
    if match := scan.match(_PARAGRAPH_SIGN):
        return scan.pass_over(match.end(), "frame", mark=".")
    return None


def signal(scan: Scan) -> Found:
    match = scan.match(_SIGNAL)
    if (
        not match
        and (match := scan.match(_SIGN_OFF))
        and means(scan, f"last {match[0].lower()}", match.end()) == "word"
    ):
        return None
    if not match or _is_prose(scan, match):
        return None
    text = " ".join(match[0].upper().replace("É", "E").split())
    text = re.sub("PAN[ -]*PAN", "PAN PAN", re.sub(MAYDAY.upper(), "MAYDAY", text)).replace("-", " ")
    return [scan.take(match.end(), SignalWord(text=text))]


def _is_prose(scan: Scan, match: re.Match[str]) -> bool:
    """Tells whether the words are no prowords here, as in "This is how it sounds" and "it warns all stations"."""
    words, after = match[0].lower().split(), scan.word_after(match.end())
    last = scan.last
    if match[0].isupper() or isinstance(last, SignalWord):
        return False
    if words == ["all", "stations"]:
        return isinstance(last, Token) and last.text.islower()
    is_type = any(key.partition(" ")[0] == after for key in scan.vocabulary.lists["vessel_types"])
    return (
        words == ["this", "is"]
        and after.islower()
        and not (is_type or (scan.is_call and scan.is_small))
        and familiarity(after, scan.vocabulary) < Familiarity.STRANGE
    )
