"""Lines become paragraphs. A heading, an instruction or a translation in one with its text is set apart."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice, pairwise

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Line, joined
from sayagain.lessons.formats.handout.labels import without_points
from sayagain.lessons.formats.headers import NOTE, column_named, columns_named, language_named
from sayagain.text.languages.patterns import pattern
from sayagain.text.notation import language_of

_FIELD = re.compile(r"([^\W\d_][\w ()]{1,30}?) ?:(?:\s+|$)")
_ANSWER = re.compile(pattern("answer_label"), re.IGNORECASE)
_BEFORE_TRANSLATION = re.compile(r"\s(?=[(\[][^\W\d])|\s[/|]\s|(?<=[.!?])\s[-–—]\s")
_NARROWEST_TYPED, _WIDEST_TYPED = 40, 100
_LONGEST_BILINGUAL = 2000


def without_furniture(lines: Iterable[Line]) -> Iterator[Line]:
    """Page numbers, blanks to fill in, and the header of a table that is laid out with tabs."""
    joint = Joint.WRAP
    for line in lines:
        if line.role == "text" and (cues.is_furniture(line.text) or _is_header(line.text)):
            joint = max(joint, line.joint)
        else:
            line.joint, joint = max(line.joint, joint), Joint.WRAP
            yield line


def without_stray_signs(lines: Iterable[Line]) -> Iterator[Line]:
    """A bullet or an ornament that continues no text says nothing. A plus does: it ends a message."""
    joint, follows_text = Joint.WRAP, False
    for line in lines:
        line.joint, joint = max(line.joint, joint), Joint.WRAP
        continues = follows_text and line.joint <= Joint.LINE and not line.label
        if line.role == "text" and not (continues or re.search(r"[^\W_]|\+", line.text)):
            line.text = ""
            if not (line.label or line.field):
                joint = line.joint
                continue
        follows_text = line.role == "text" and bool(line.text)
        yield line


def mark_wraps(lines: Sequence[Line]) -> None:
    """In a document that was typed as on a typewriter, each line is a paragraph, and a full one goes on in the next."""
    width = max((len(line.text) for line in lines if line.role == "text"), default=0)
    full = [
        (line, following)
        for line, following in (pairwise(lines) if _NARROWEST_TYPED <= width <= _WIDEST_TYPED else ())
        if (line.role, following.role, following.joint, line.look) == ("text", "text", Joint.PARAGRAPH, following.look)
        and len(line.text) + len(following.text.partition(" ")[0]) >= width
        and not following.label
    ]
    unended = [(line, following) for line, following in full if not cues.ends_sentence(line.text)]
    if sum(following.text[:1].islower() or line.text.isupper() for line, following in unended) > 1:
        for line, following in full:
            if not (cues.ends_call(line.text) or _FIELD.match(following.text)):
                following.joint = Joint.WRAP


def _is_header(text: str) -> bool:
    cells = re.split(r"\t+| {3,}", text[:200])
    return len(cells) > 1 and set(columns_named(cells)) <= {NOTE, "track", "text", "translation"}


def paragraphs_of(lines: Iterable[Line]) -> Iterator[Line]:
    open_lines: list[Line] = []
    for line in (part for whole in lines for part in _side_by_side(whole)):
        _mark_field(line)
        if open_lines and _parts(open_lines, line):
            yield from _paragraphs(open_lines)
            open_lines = []
        open_lines.append(line)
    yield from _paragraphs(open_lines)


def _side_by_side(line: Line) -> Iterator[Line]:
    """A text and its translation on one line, with a tab between them."""
    left, tab, right = line.text.partition("\t")
    if tab and line.role == "text" and cues.translates(left, right):
        yield replace(line, text=left.strip())
        line = Line(right.strip(), line.place, Joint.PARAGRAPH, line.look, beside=True)
    line.text = re.sub(r" ?\t[\t ]*| {2,}", " ", line.text) if line.role != "frame" else line.text
    yield line


def _mark_field(line: Line) -> None:
    if line.role == "text" and (match := _FIELD.match(line.text)):
        name = "text" if _ANSWER.fullmatch(match[1]) else column_named(match[1]) or language_named(match[1])
        if (
            name == "translation"
            or (name == "text" and line.joint > Joint.WRAP)
            or (name and name == language_named(match[1]))
        ):
            line.field, line.text = name, line.text[match.end() :]


def _parts(before: list[Line], line: Line) -> bool:
    first = before[0]
    if line.joint > Joint.LINE or line.field or line.beside or "frame" in (first.role, line.role):
        return True
    if first.role != "text" or line.role != "text":
        return first.role != line.role
    if not first.text:
        return not first.field
    if len(before) == 1 and line.joint == Joint.LINE and cues.is_short(first.text):
        is_marked = first.look != line.look or first.text.startswith("#")
        if first.label or is_marked or cues.has_heading_words(first.text):
            return True  # the two are joined again unless the first proves to be a heading
    if line.joint == Joint.LINE and first.look != line.look and cues.is_instruction(line.text):
        return True
    if len(before) > 3 or not (cues.ends_sentence(before[-1].text) or before[-1].text.endswith(":")):
        return False
    return line.joint == Joint.LINE and cues.is_instruction(joined(before)) and not cues.is_instruction(line.text)


def _paragraphs(lines: list[Line]) -> Iterator[Line]:
    if not lines:
        return
    if lines[-1].role == "text" and lines[-1].text.endswith((")", "]")):
        lines[-1].text = without_points(lines[-1].text)
    whole = _paragraph(lines)
    if whole.role != "text" or len(whole.text) > _LONGEST_BILINGUAL:
        yield whole
    elif start := cues.after_order(whole.text):
        yield replace(whole, text=whole.text[:start].rstrip(), role="instruction")
        yield Line(whole.text[start:], whole.place, Joint.PARAGRAPH, whole.look)
    else:
        yield from _with_translation(whole) or _by_language(lines)


def _with_translation(whole: Line) -> list[Line]:
    """A translation may follow its text in brackets, or after a stroke or a dash. Empty if none does."""
    for cut in islice(_BEFORE_TRANSLATION.finditer(whole.text), 5):
        text, rest = whole.text[: cut.start()], whole.text[cut.end() :]
        is_closed = rest[:1] not in "([" or rest.endswith((")", "]", ")."))
        if is_closed and cues.translates(text, rest):
            return [replace(whole, text=text), Line(rest, whole.place, Joint.LINE, whole.look, beside=True)]
    return []


def _by_language(lines: list[Line]) -> Iterator[Line]:
    """Cut where the language changes from one line's sentence to the next."""
    ends = [at for at in range(1, len(lines)) if _may_change(lines[at - 1], lines[at])]
    start, usual = 0, None
    for at, end in pairwise([0, *ends, len(lines)]) if ends else ():
        language = language_of(joined(lines[at:end]))
        if usual and language and language != usual:
            yield _paragraph(lines[start:at])
            start = at
        usual = language or usual
    yield _paragraph(lines[start:])


def _may_change(before: Line, line: Line) -> bool:
    return line.look != before.look or cues.ends_sentence(before.text)


def _paragraph(lines: list[Line]) -> Line:
    return lines[0] if len(lines) == 1 else replace(lines[0], text=joined(lines))
