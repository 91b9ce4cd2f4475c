"""A keyword that runs in before each text, in bold or before a tab, is that text's title."""

import re
from collections.abc import Sequence

from sayagain.base.errors import quoted
from sayagain.base.locale import tr
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.blocks import Joint, Label, Line
from sayagain.lessons.formats.headers import column_named, language_named

_LEAD = re.compile(r"([^\W\d_][^\t:.–—]{1,40}?)(\s*\t\s*|:\s+|\.\s+| [-–—] )(?=[A-ZÄÖÜ„“\"])")
_SHORTEST_TEXT = 20


def mark_leads(lines: Sequence[Line], findings: Findings) -> None:
    found = [(line, lead) for line in lines if (lead := _lead(line))]
    # Names before the turns of a dialogue look the same, but come again or are called.
    names = [lead[1].casefold() for _, lead in found]
    is_dialogue = cues.turns([f"{lead[1]}: {line.text[lead.end() :]}" for line, lead in found[:60]])
    if len(found) < 2 or (is_dialogue and len(found) > 2) or len(set(names)) < len(names) * 0.7:
        return
    for line, lead in found:
        label = line.label or Label("lead", "")
        line.label = label._replace(title=": ".join(filter(None, (label.title, lead[1]))))
        line.text = line.text[lead.end() :]
    problem = tr("{value} and the words like it are taken for titles, and are not read.", value=quoted(found[0][1][1]))
    findings.warn(found[0][0].place, problem)


def _is_in(words: str, text: str) -> bool:
    return bool(re.search(rf"\b{re.escape(words)}\b", text))


def _lead(line: Line) -> re.Match[str] | None:
    if line.role != "text" or line.joint < Joint.PARAGRAPH or not (lead := _LEAD.match(line.text)):
        return None
    words, rest = lead[1], line.text[lead.end() :]
    is_marked = "\t" in lead[2] or line.bold_start.rstrip(" :.-–—").endswith(words)
    is_field = column_named(words) or language_named(words) or cues.is_instruction(line.text)
    is_spoken = cues.is_address(words) or cues.is_call(words) or (cues.names_caller(rest) and _is_in(words, rest))
    return (
        lead
        if is_marked and cues.is_short(words, 4) and len(rest) >= _SHORTEST_TEXT and not (is_field or is_spoken)
        else None
    )
