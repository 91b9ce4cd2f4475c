"""`sayagain preview --roles`: prints a handout as it is marked up."""

import sys
from pathlib import Path, PurePath

from sayagain.base.errors import Fault, InputError
from sayagain.base.limits import FILE_BYTES
from sayagain.base.locale import tr
from sayagain.cli.streams import piped_code_page
from sayagain.cli.terminal import printable, shown, tell, warn
from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout.marking import doubts_of, headings_of, summary_of, warn_of_doubts
from sayagain.lessons.formats.handout.sheet import ROLE_NAMES, Sheet
from sayagain.lessons.formats.recognising import read_draft
from sayagain.lessons.loading import file_content


def show_roles(file: str | None, *, strict: bool) -> None:
    if file is None:
        raise InputError(Fault(tr("--roles shows a handout. Name one with -f.")))
    is_piped = file == "-"
    findings = Findings(tr("standard input") if is_piped else file)
    data = sys.stdin.buffer.read(FILE_BYTES + 1) if is_piped else file_content(Path(file))
    draft = read_draft(data, PurePath(file).suffix.casefold(), findings, piped_code_page() * is_piped)
    if not draft.sheet:
        problem = tr("this is no handout: a table or a lesson names each role itself. Leave out --roles.")
        raise InputError(Fault(problem, where=file))
    tell(summary_of(draft))
    _print_lines(draft.sheet)
    warn_of_doubts(draft.sheet, findings)
    warn(findings.close(), strict=strict)


def _print_lines(sheet: Sheet) -> None:
    doubts, headings = {doubt.line for doubt in doubts_of(sheet)}, headings_of(sheet)
    width = max(len(shown(name)) for name in ROLE_NAMES.values())
    for index, marked in enumerate(sheet):
        if index in headings:
            print(f"\n--- {shown(headings[index])}")
        label = marked.line.label
        text = " ".join(printable(f"{label.written if label else ''} {marked.line.text}").split())
        print(f"{'?' if index in doubts else ' '} {shown(ROLE_NAMES[marked.role]):{width}}  {text}")
