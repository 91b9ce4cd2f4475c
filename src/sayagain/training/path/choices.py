"""Checks what a learner chooses: the certificate, the exam's date, a unit to skip to, and a school's own path.

The parsers raise `InputError`.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Literal

from sayagain.base.choices import Choices
from sayagain.base.errors import Fault, InputError, not_known, quoted
from sayagain.base.locale import Translatable, in_every_language, tr
from sayagain.training.history import Learner
from sayagain.training.path.units import LearningPath, path_from, shipped_path

_FURTHEST_EXAM = timedelta(days=2 * 366)
_DAY_FIRST = re.compile(r"(\d{1,2})\. ?(\d{1,2})\. ?(?:20)?(\d\d)")


@dataclass(frozen=True)
class Certificate:
    title: Translatable
    summary: Translatable
    path: Literal["src", "ubi"]
    translates: bool = True
    """Without this, no translation is asked for or shown."""


CERTIFICATES = {
    "src": Certificate(tr("SRC"), tr("Marine radio, with dictation and translation"), "src"),
    "ubi": Certificate(tr("UBI"), tr("Radio on inland waterways, in German"), "ubi"),
    "src-english": Certificate(
        tr("SRC in English only"), tr("As for the RYA, with no translation"), "src", translates=False
    ),
}


def certificate_of(name: str) -> Certificate:
    """Until one is chosen, it is the SRC."""
    return CERTIFICATES.get(name, CERTIFICATES["src"])


def path_of(learner: Learner) -> LearningPath:
    """A school's path stands in for ours, for the certificates of its own waters."""
    certificate = certificate_of(learner.certificate)
    path = shipped_path(certificate.path)
    if learner.path and (own := path_from(learner.path)).inland == path.inland:
        path = own
    return path if certificate.translates else path.without_translation()


def on_waters(learner: Learner, *, inland: bool) -> Learner:
    """Gives a learner whose certificate is for those waters. The date and the unit belong to the chosen one."""
    if path_of(learner).inland == inland:
        return learner
    return replace(learner, certificate="ubi" if inland else "src", exam_date="", unit="")


def parse_certificate(text: str) -> str:
    titles = {name: in_every_language(each.title) for name, each in CERTIFICATES.items()}
    return _chosen("certificate", titles, text)


def parse_unit(text: str, path: LearningPath) -> str:
    """Takes a unit's name, its title or its number."""
    numbered = {str(number): unit.name for number, unit in enumerate(path.units, 1)}
    titles = {unit.name: in_every_language(unit.title) for unit in path.units}
    return numbered.get(text.strip()) or _chosen("unit", titles, text)


def parse_skill(text: str, path: LearningPath) -> str:
    titles = {name: in_every_language(title) for name, title in path.skills.items()}
    return _chosen("skill", titles, text)


def parse_exam_date(text: str, today: date) -> str:
    """Takes 2027-03-20 or 20.3.2027, and an empty text for no date."""
    if not (typed := text.strip()):
        return ""
    try:
        found = _DAY_FIRST.fullmatch(typed)
        day = date(2000 + int(found[3]), int(found[2]), int(found[1])) if found else date.fromisoformat(typed)
    except ValueError:
        example = today + timedelta(weeks=3)
        problem = tr(
            "{value} is not a date. Write it as {iso} or {dotted}.",
            value=quoted(text),
            iso=example.isoformat(),
            dotted=f"{example:%d.%m.%Y}",
        )
        raise InputError(Fault(problem, "exam_date")) from None
    if not today <= day <= today + _FURTHEST_EXAM:
        raise InputError(Fault(tr("{value} is not a day within the next two years.", value=quoted(text)), "exam_date"))
    return day.isoformat()


def _chosen(field: str, titles: Mapping[str, Mapping[str, str]], text: str) -> str:
    choices = Choices(field, titles, titles)
    if not (name := choices.meant(text)):
        raise InputError(Fault(not_known(text, choices.suggestion(text)), field))
    return name
