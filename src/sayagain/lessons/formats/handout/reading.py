"""Marks up a handout, and makes its draft from the marks."""

from collections.abc import Iterable

from sayagain.lessons.draft import Draft
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout.blocks import Block
from sayagain.lessons.formats.handout.borders import with_borders
from sayagain.lessons.formats.handout.cutting import cut
from sayagain.lessons.formats.handout.evidence import evidence_of
from sayagain.lessons.formats.handout.labelling import labelled
from sayagain.lessons.formats.handout.tracks import draft_of


def read_handout(blocks: Iterable[Block], findings: Findings) -> Draft:
    lines = cut(blocks, findings)
    if not lines:
        return Draft(())
    return draft_of(with_borders(tuple(labelled(lines, evidence_of(lines, findings)))), findings)
