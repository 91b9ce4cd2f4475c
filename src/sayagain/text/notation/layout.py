"""What shapes a text on the page: line ends, bullets, and markup that was pasted with it."""

import re

from sayagain.base.locale import tr
from sayagain.text.items import Break, Quantity, SignalWord
from sayagain.text.notation.scan import LETTER, Found, Scan, Token

_BLANK = re.compile(r"\s+")
_BULLET = re.compile(r"[-*+>#•●○◦▪■□►▶➢➤→✓\uf0a7\uf0b7]{1,3}(?= {1,8}\S)|[•●○◦▪■□►▶➢➤✓]")
_FOOTNOTE = re.compile(r"(?<=[a-z][.,])\*(?!\S)")
_RULE = re.compile(r"\+{2,}|(?:\*{2,}|_{4,}|={2,}|#{3,}|\${2}|&{2})(?!\S)")
_BLOCKS = "br|p|div|li|ul|ol|h[1-6]|hr|table|tr|td|th|pre"
_INLINE = "a|b|i|u|em|strong|span|font|small|big|mark|code|body|html|nobr"
_TAG = re.compile(
    rf"</?(?:(?P<block>{_BLOCKS})|{_INLINE})(?: [^<>\n]{{0,200}})?/?>"
    r"|\[/?(?:b|i|u|url|color|size|quote)(?:=[^\]\s]{1,80})?\]"
    r"|&nbsp;|(?P<line>\\r?\\?n)",
    re.IGNORECASE,
)
_EMPHASIS = re.compile(r"(\*\*|__)(?=[^\s*_][^*_\n]{0,200}(?<=\S)\1)")
_OTHER_MARKUP = re.compile(
    rf"</?{LETTER}[^<>@\n]{{0,200}}>|\[(?P<tag>\w{{1,12}})\](?=[^\n]{{0,200}}\[/(?P=tag)\])|\[/\w{{1,12}}\]"
    r"|&#?\w{2,8};|\{[{%][^{}\n]{0,200}[}%]\}"
)
_MARKUP = tr("it looks like markup")
_WRAPPED_LINE = 56


def blank(scan: Scan) -> Found:
    """Reads white space. Lines wrap inside sentences, but an empty line ends one, unless a small letter follows."""
    if not (match := scan.match(_BLANK)):
        return None
    if not (lines := match[0].count("\n")):
        scan.at = match.end()
        return []
    if lines > 1:
        mark = "" if _goes_on(scan, match.end()) else "."
    elif scan.is_call:
        mark = "," if _ends_element(scan, match.end()) else ""
    else:
        mark = "," if _opens_sentence(scan, match.end()) else ""
    is_open = isinstance(scan.last, SignalWord) and scan.last.text == "THIS IS"
    return [scan.take(match.end(), Break(mark="" if is_open else mark))]


def _goes_on(scan: Scan, end: int) -> bool:
    """Tells whether the sentence goes on past an empty line, since some texts have one after every line."""
    last = scan.last
    if isinstance(last, Token) and scan.vocabulary.has(last.text, "articles"):
        return True
    return isinstance(last, Token | Quantity) and scan.text[end : end + 1].islower() and not scan.is_small


def _opens_sentence(scan: Scan, end: int) -> bool:
    """Tells whether the next line opens a sentence with no full stop before it. A small word with a capital does."""
    word = scan.word_after(end)
    return (
        word.istitle() and len(word) > 1 and scan.vocabulary.has(word, "joining") and not isinstance(scan.last, Break)
    )


def _ends_element(scan: Scan, end: int) -> bool:
    """A call is typed one element to a line. A line that is full, or that ends in a small word, goes on."""
    if not isinstance(last := scan.last, Token):
        return not isinstance(last, Break)
    is_full = len(scan.text[max(scan.at - _WRAPPED_LINE, 0) : scan.at].rpartition("\n")[2]) == _WRAPPED_LINE
    goes_on = is_full and not (scan.text[end : end + 2].istitle() and last.text.islower())
    is_open = scan.vocabulary.has(last.text, "joining") and not scan.vocabulary.has(last.text, "verb_particles")
    return not (goes_on or is_open or last.role == "prefix" or scan.vocabulary.has(last.text, "vessel_types"))


def layout(scan: Scan) -> Found:
    if match := scan.match(_RULE) or scan.match(_FOOTNOTE):
        return scan.pass_over(match.end(), "layout", mark=".")
    if not (match := scan.match(_BULLET)) or not (scan.starts_line() or not match[0].isascii()):
        return None
    is_figure = scan.word_after(match.end()).isdigit()
    if match[0] in ("+", ">", "#", "→") and (is_figure or not scan.starts_line()):
        return None
    if match[0] == "-" and is_figure and scan.last and not _is_in_list(scan):
        return None  # a range that was wrapped
    return scan.pass_over(match.end(), "layout", mark=".")


def _is_in_list(scan: Scan) -> bool:
    """Tells whether the line before ends in something other than a figure, or has a bullet too."""
    line = scan.text[max(scan.at - 200, 0) : scan.at].rstrip().rpartition("\n")[2]
    return line.lstrip().startswith("-") or not re.search(r"\d\S{0,4}(?: \S{1,3}){0,2}$", line)


def markup(scan: Scan) -> Found:
    if match := scan.match(_TAG):
        return scan.pass_over(match.end(), "markup", _MARKUP, "," if match["block"] or match["line"] else "")
    opened = scan.silent[-1] if scan.silent and scan.silent[-1].doubt else None
    pair = scan.text[scan.at : scan.at + 2]
    is_closing = opened and pair in ("**", "__") and _EMPHASIS.match(scan.text, opened.start)
    if is_closing or scan.match(_EMPHASIS):
        return scan.pass_over(scan.at + 2, "markup", None if is_closing else _MARKUP)
    if (match := scan.match(_OTHER_MARKUP)) and "://" not in match[0]:
        return [scan.take_literally(match.end(), _MARKUP)]
    return None


def is_layout(scan: Scan, at: int) -> bool:
    """Tells whether the stars at `at` point to a footnote or end **such words**, and are no lost characters."""
    if _FOOTNOTE.match(scan.text, at):
        return True
    opened = scan.silent[-1] if scan.silent else None
    return bool(opened and opened.doubt and scan.text.startswith(scan.text[opened.start : opened.end], at))
