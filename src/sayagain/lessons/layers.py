"""Settings in layers: those of the file, a track, a station, a message and the command line, in rising rank."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sayagain.base.choices import field_name, parse_yes_no
from sayagain.base.errors import BadValueError, Fault, InputError, quoted
from sayagain.base.locale import tr
from sayagain.lessons.draft import EXTRAS, INHERITED, DraftEntry
from sayagain.lessons.findings import Findings
from sayagain.text.settings import Settings

MOST_SOUNDS = 1_000  # every message carries its own copy
_RESPELLING = re.compile(r"(?:[^\W\d_]|[ '’-]){1,200}")


VoiceCheck = Callable[[str], None]
"""Raises `InputError` for a name that is no voice. Only the sound wing knows voices, so a caller hands this in."""


@dataclass(frozen=True)
class Surroundings:
    """What a lesson's settings may refer to."""

    folder: Path | None
    """Paths start here. With None, as for an upload, any path is refused."""
    check_voice: VoiceCheck | None = None
    """Without it any voice is taken, which suits a lesson that is never voiced."""


@dataclass(frozen=True)
class Layer:
    values: Mapping[str, Any] = field(default_factory=dict)
    """The checked settings, `dsc`, and a file's extras."""
    sounds: tuple[tuple[str, str], ...] = ()
    rules_unknown: bool = False
    """The rulebook was refused, so the messages below cannot be held against it."""

    @property
    def extras(self) -> dict[str, bool]:
        """Returns those of `EXTRAS` to which the layer says yes or no."""
        return {name: self.values[name] for name in EXTRAS if name in self.values}


def layer_of(entry: DraftEntry, around: Surroundings, findings: Findings) -> Layer:
    values = {}
    for name, value in entry.values.items():
        if name in INHERITED or name in EXTRAS:
            try:
                values[name] = _checked(name, value.text, around)
            except InputError as error:
                for fault in error.faults:
                    findings.add(value.place, fault)
    return Layer(values, _sounds(entry, findings), "rules" in entry.values and "rules" not in values)


def overriding_layer(typed: Mapping[str, str], around: Surroundings) -> Layer:
    """Checks the settings that win over a file's. Its `InputError` names no place, since the file is not at fault."""
    values, faults = {}, list[Fault]()
    for name, text in typed.items():
        try:
            if text.strip():
                values[name] = _checked(name, text, around)
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*faults)
    return Layer(values)


def stacked(layers: Iterable[Layer]) -> tuple[Settings, bool]:
    """Returns the settings and `dsc` that result when each layer wins over those before it."""
    values: dict[str, Any] = {}
    sounds: dict[str, tuple[str, str]] = {}
    for layer in layers:
        values |= {name: value for name, value in layer.values.items() if name not in EXTRAS}
        sounds |= {pair[0].casefold(): pair for pair in layer.sounds}
    dsc = values.pop("dsc", True)
    return Settings(**values, pronounce=tuple(sounds.values())), dsc


def _checked(name: str, text: str, around: Surroundings) -> object:
    if name == "dsc" or name in EXTRAS:
        try:
            return parse_yes_no(text)
        except BadValueError as error:
            raise InputError(Fault(error.problem, name)) from None
    value = getattr(Settings().updated({name: text}, folder=around.folder), name)
    if name == "voice" and around.check_voice:
        around.check_voice(value)
    return value


def _sounds(entry: DraftEntry, findings: Findings) -> tuple[tuple[str, str], ...]:
    if len(entry.pronounce) > MOST_SOUNDS:
        findings.refuse(
            entry.place,
            tr(
                '"{field}" may list at most {limit:,} names. Split the file.',
                field=field_name("pronounce"),
                limit=MOST_SOUNDS,
            ),
        )
    sounds = []
    for name, sound in entry.pronounce.items():
        if name and _RESPELLING.fullmatch(sound.text):
            sounds.append((name, sound.text))
        else:
            problem = tr(
                "{name} cannot sound like {sound}. Use letters only, as in Laboe: Laböh.",
                name=quoted(name),
                sound=quoted(sound.text),
            )
            findings.fault(sound.place, problem, "pronounce")
    return tuple(sounds)
