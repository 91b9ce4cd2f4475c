"""The numbers and labels of exercises. A figure is taken for one only with evidence: a word before it, or a series."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from sayagain.base.errors import quoted
from sayagain.base.locale import tr
from sayagain.lessons.findings import WHOLE_FILE, Findings
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Label, Line
from sayagain.text.languages.patterns import pattern

_ROMAN = [
    tens + ones for tens in ("", "X", "XX") for ones in ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
]
_NUMBER = r"(?P<number>\d{1,2}\.\d{1,2}|\d{1,4}[a-h]?|(?-i:[IVX]{1,6})|[a-z])"
_SCORE = rf"(?: ?\((?:max\.? )?\d{{1,3}} ?{pattern('score')}\))?"
_END = r"(?P<end> ?(?:\.?\)|\]|[.:])(?=\s|$)|[):](?=[^\W\d])|\.(?=(?-i:[A-ZÄÖÜ](?:[^\W\d]|/)))| [-–—](?=\s)|\t|$| )\s*"
_POINTS = re.compile(rf"[(\[]?(?:_* ?/ ?)?\d{{1,3}} ?{pattern('score')}[)\]]?$", re.IGNORECASE)
_ANSWER = pattern("before_answer_label")
_REFERS = re.compile(rf"(?i:{_ANSWER}) (?=[A-ZÄÖÜ\d])")
_WORDED = re.compile(
    rf"(?P<title>(?P<word>(?:{_ANSWER} )?{pattern('exercise_word')}|Ü|{_ANSWER})[ -]?(?:{pattern('number_word')} ?|#)?"
    rf"(?:(?<=[ .#Ü-])|(?=\d)){_NUMBER}(?: ?[a-h](?=\)))?{_SCORE}){_END}",
    re.IGNORECASE,
)
_NUMBER_FIRST = re.compile(
    rf"(?P<title>(?P<number>\d{{1,3}})\. ?(?P<word>{pattern('exercise_word')}){_SCORE})(?P<end>:| [-–—] |$)\s*",
    re.IGNORECASE,
)
_ANY_WORD = re.compile(
    rf"(?P<title>(?P<word>(?:(?i:{_ANSWER}) )?"
    r"[A-ZÄÖÜ][^\W\d_]{2,24}(?:[ -][^\W\d_]{2,16})?\.?) (?P<number>\d\d?|[A-Z]|[IVX]{2,4}))"
    r"(?P<end> ?[:.)·|](?=\s|$)| [-–—](?=\s)|\t| (?=\()|$)\s*"
)
_LETTERED = re.compile(rf"(?P<title>(?P<word>[A-Z])(?P<number>\d\d?)){_END}(?=[A-ZÄÖÜ\d“„\"]|$)")
_BARE = re.compile(rf"(?P<word>{pattern('number_word')} ?|[(\[#])?{_NUMBER}{_END}", re.IGNORECASE)
_CAPITALISED = re.compile(r"[A-ZÄÖÜ](?:[a-zäöüß/]|[A-Z]{2}| )|[A-Z]{2} [A-Z]")
# Before these, a figure is the day of a date.
_NO_LABEL = re.compile(
    rf"{pattern('month_after_ordinal')}\b|(?:0?[1-9]|1[0-2])\. ?(?:\d\d){{1,2}}\b(?![.,]\d)", re.IGNORECASE
)


@dataclass(slots=True)
class _Candidate:
    line: Line
    label: Label
    value: tuple[int, ...]
    length: int
    needs: int
    """How many must follow each other before they count. 1 is sure by itself."""
    may_skip: bool = False
    """Its form is so plainly a label's that the series may leave numbers out."""

    def follows(self, other: "_Candidate") -> bool:
        if len(self.value) > 1 and self.value == (other.value[0] + 1, 1):
            return True
        if len(self.value) != len(other.value):  # 3, then 4a
            return self.value[0] == other.value[0] + 1
        return self.value == (*other.value[:-1], other.value[-1] + 1)


def mark_labels(lines: Sequence[Line], findings: Findings) -> None:
    """Moves each label from its line's text to `label`."""
    series: dict[str, list[_Candidate]] = defaultdict(list)
    for candidate in _candidates(lines):
        series[candidate.label.form].append(candidate)
    accepted_by_form = {form: _accepted(candidates) for form, candidates in series.items()}
    # People who type their numbers change the form on the way: 1., 2), Nr. 3.
    values = {each.value[:1] for accepted in accepted_by_form.values() for each in accepted}
    for form, candidates in series.items():
        accepted = accepted_by_form[form] or [each for each in candidates if _fills_gap(each, values)]
        for candidate in accepted:
            line = candidate.line
            line.label = candidate.label._replace(written=line.text[: candidate.length].strip())
            line.joint = max(line.joint, Joint.PARAGRAPH)
            line.text = without_points(line.text[candidate.length :])
        for candidate in candidates if not accepted else ():
            if candidate.may_skip and candidate.line.style == "text":
                problem = tr(
                    "{value} is read out. If it is only the number of the exercise, remove it.",
                    value=quoted(candidate.line.text[: candidate.length].strip()),
                )
                findings.warn(candidate.line.place, problem)


def _fills_gap(candidate: _Candidate, values: set[tuple[int, ...]]) -> bool:
    if not candidate.label.number.isdecimal() or candidate.needs > 2:
        return False
    number = candidate.value[0]
    return bool({(number - 1,), (number + 1,)} & values) and (candidate.may_skip or (number,) not in values)


def without_points(text: str) -> str:
    """What an exercise is worth stands alone, in brackets or after a tab."""
    points = _POINTS.search(text, max(len(text) - 30, 0))
    rest = text[: points.start()] if points else text
    return rest.rstrip() if points and (not rest or rest.endswith("\t") or points[0][0] in "([") else text


def number_of(label: Label) -> str:
    """Returns the exercise's number in a label: 3 in `03`, `3b` and `Aufgabe 3`."""
    return label.number.lstrip("0").rstrip("abcdefgh") or label.number


def own_title(label: Label) -> str:
    """Returns the exercise's name in a label: `Aufgabe 3` also in `Lösung zu Aufgabe 3`."""
    reference = _REFERS.match(label.title)
    rest = label.title[reference.end() :] if reference else label.title
    return "" if rest == label.number else rest


def labels_of(texts: Sequence[str], *, alone: bool = False) -> list[Label | None]:
    """Of the cells of a column. With `alone`, only those that hold nothing else; a single 1 is then enough."""
    found = [_candidate(Line(text, WHOLE_FILE, Joint.GAP)) if text else None for text in texts]
    found = [each if each and (not alone or each.length == len(each.line.text)) else None for each in found]
    series: dict[str, list[_Candidate]] = defaultdict(list)
    for candidate in filter(None, found):
        series[candidate.label.form].append(candidate)
    accepted = {id(each) for candidates in series.values() for each in _accepted(candidates)}
    is_single = alone and len(texts) == 1
    return [
        each.label if each and (id(each) in accepted or (is_single and each.value == (1,))) else None for each in found
    ]


def without_label(text: str) -> str:
    candidate = _candidate(Line(text, WHOLE_FILE, Joint.GAP))
    return text[candidate.length :] if candidate else text


def automatic(depth: int, written: str) -> Label:
    """Returns the label that a word processor's numbering shows."""
    number = re.search(r"\d+(?:\.\d+)*|\b(?:[A-Za-z]|[IVX]{2,5})\b", written)
    has_word = re.search(r"[^\W\d_IVX]{2}[^\W\d_]", written) and not re.match(pattern("number_word"), written)
    kind = _kind(number[0]).replace("I", "A") if number else ""
    title = written.strip(" .:)-–\t") if has_word else ""
    return Label(f"list {depth} {kind}", number[0] if number else "", title, written.strip())


def counted(count: int, style: str) -> str:
    """Writes a count as a list does whose first item is `style`: `1`, `a`, `A` or `I`."""
    if style in ("a", "A") and 0 < count <= 26:
        return chr(ord(style) + count - 1)
    return _ROMAN[count] if style == "I" and 0 < count < len(_ROMAN) else str(count)


def _candidates(lines: Sequence[Line]) -> Iterator[_Candidate]:
    found = [_candidate(line) if _may_have_label(line) else None for line in lines]
    _tell_letters_from_numerals([each for each in found if each])
    upcoming: dict[str, _Candidate] = {}
    after: dict[int, _Candidate | None] = {}
    for index in reversed(range(len(lines))):
        if candidate := found[index]:
            after[index], upcoming[candidate.label.form] = upcoming.get(candidate.label.form), candidate
    last: dict[str, _Candidate] = {}
    item, is_lead = None, False
    for index, (line, candidate) in enumerate(zip(lines, found, strict=True)):
        if line.joint > Joint.LINE:
            item, is_lead = None, True
        if candidate:
            form, following = candidate.label.form, after[index]
            # Within a paragraph, a number may be a wrapped figure, or that of an item in a navigational warning.
            has_next = bool(following and following.follows(candidate))
            is_in_series = form in last and (
                candidate.follows(last[form]) or (has_next and candidate.value > last[form].value)
            )
            goes_on = is_in_series and not (item and candidate.follows(item))
            is_sure = candidate.needs == 1 and candidate.label.title and line.joint == Joint.LINE
            is_first = candidate.value == (1,) and not line.text.isupper() and _ends_a_thought(lines[index - 1])
            if is_lead or is_sure or is_first or (goes_on and not (following and following.value == candidate.value)):
                last[form], is_lead = candidate, len(line.text) == candidate.length
                yield candidate
                continue
            item = candidate
        is_lead = is_lead and _leads_list(line, lines[index + 1 : index + 2])


def _may_have_label(line: Line) -> bool:
    """A cell that holds nothing but a figure is a value. The running numbers of a table are taken by `grids`."""
    is_value = line.spot and (line.text.isdecimal() or len(line.text) == 1 or line.is_header)
    return line.style in ("text", "heading") and not line.label and not is_value


def _ends_a_thought(line: Line) -> bool:
    return cues.ends_sentence(line.text) or cues.ends_call(line.text) or line.text.endswith(":")


def _leads_list(line: Line, following: Sequence[Line]) -> bool:
    """A heading or an instruction, which a list may follow with no empty line."""
    if cues.has_heading_words(line.text) or cues.is_instruction(line.text):
        return True
    is_caption = cues.is_short(line.text, 8) and not cues.is_call(line.text) and not re.search(r"\d/\d", line.text)
    return is_caption and all(each.joint == Joint.LINE and not each.text.isupper() for each in following)


def _candidate(line: Line) -> _Candidate | None:
    text = line.text[:80]
    if (match := _WORDED.match(text) or _NUMBER_FIRST.match(text)) and (not text[0].islower() or _REFERS.match(text)):
        number, is_open = match["number"] or "", match["end"] == " " and line.style != "heading"
        if number.islower() and number.isalpha() and is_open:  # "Call a doctor"
            return None
        label = Label(f"{match['word'].casefold()} {_kind(number)}", number, match["title"])
        if is_open and text[match.end() :][:1].islower():
            return None
        return _Candidate(line, label, _value(number), match.end(), 2 if is_open else 1)
    if (match := _ANY_WORD.match(text)) and not cues.counts_something_else(match["word"]):
        label = Label(f"{match['word'].casefold()} {_kind(match['number'])}", match["number"], match["title"])
        return _Candidate(line, label, _value(label.number), match.end(), 2)
    if match := _LETTERED.match(text):  # Q1, but a buoy may be called so too
        label = Label(match["word"], match["number"], match["title"])
        return _Candidate(line, label, _value(label.number), match.end(), 3 if match["end"] == " " else 2)
    if not (match := _BARE.match(text)):
        return None
    opening, number, end, rest = (match["word"] or "").strip(), match["number"], match["end"], text[match.end() :]
    sign = end.strip() or ("\t" if end == "\t" or not rest else " ")
    if (_NO_LABEL.match(rest) and not (opening or ")" in sign)) or re.match(r"0\d\d", number):
        return None
    is_figure = number[0].isdecimal()
    is_sentence = not rest[:1].islower() if opening else _CAPITALISED.match(rest)
    if sign == " " and not (is_figure and is_sentence):
        return None
    if not is_figure and sign not in (".", ")", ".)", "]", "\t"):
        return None
    is_plain = number.isdecimal() and len(number) < 4
    is_sure = is_plain and bool(")" in sign or "]" in sign or (opening and sign == ":"))
    needs = 1 if is_sure else 3 if sign == " " and not (opening or "." in number) else 2
    form = f"{opening.casefold()}{_kind(number)}{'' if sign.isspace() else sign[-1]}"
    may_skip = is_plain and (sign == "." or bool(opening and sign != " "))
    return _Candidate(line, Label(form, number), _value(number), match.end(), needs, may_skip)


def _kind(number: str) -> str:
    if number[:1].isdecimal():
        return "1.1" if "." in number else "1"
    return "I" if number in _ROMAN else "A" if number.isupper() else "a"


def _value(number: str) -> tuple[int, ...]:
    if number in _ROMAN:
        return (_ROMAN.index(number),)
    return tuple(int(part) if part.isdecimal() else ord(part[0]) % 32 for part in re.findall(r"\d+|[^\d.]+", number))


def _tell_letters_from_numerals(candidates: list[_Candidate]) -> None:
    """After H, I is a letter."""
    for before, candidate in pairwise(candidates):
        number = candidate.label.number
        if len(number) == 1 and number in _ROMAN and before.label.number == chr(ord(number) - 1):
            candidate.label, candidate.value = candidate.label._replace(form=before.label.form), (ord(number) % 32,)


def _accepted(candidates: list[_Candidate]) -> list[_Candidate]:
    is_bare_letter = candidates[0].label.form in ("A", "a")
    if is_bare_letter and len({each.value for each in candidates}) < len(candidates) * 0.7:
        return []  # letters with no sign after them that keep coming again are speakers
    chains = [[candidates[0]]]
    for before, candidate in pairwise(candidates):
        if candidate.follows(before) or (candidate.may_skip and candidate.value > before.value):
            chains[-1].append(candidate)
        else:
            chains.append([candidate])
    # Letters, 1.1 and times may follow each other by chance, so they must start where a series does.
    sound = [
        chain
        for chain in chains
        if len(chain) >= min(each.needs for each in chain)
        and (chain[0].needs == 1 or chain[0].value[-1] == 1 or re.fullmatch(r"\d{1,3}", chain[0].label.number))
    ]
    # A 1 under each of two headings is a series too. In a series, a slip in the counting does not make a figure.
    is_series = bool(sound) or (len(candidates) > 1 and all(each.value == (1,) for each in candidates))
    chained = {id(each) for chain in sound for each in chain}
    return [each for each in candidates if id(each) in chained or (is_series and (each.may_skip or each.value == (1,)))]
