"""Puts a message into the frame of its procedure, and checks that its fields are the ones that the procedure speaks."""

import re
from dataclasses import dataclass, replace

from sayagain.base.choices import field_name
from sayagain.base.errors import BadValueError, Fault, InputError, quoted
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.text.items import Item
from sayagain.text.languages import LanguageCode
from sayagain.text.message import FIELD_NAMES, Message, Station
from sayagain.text.notation import OVERRIDE
from sayagain.text.procedures.assembly import assembled, lines_of
from sayagain.text.procedures.closings import closed
from sayagain.text.procedures.fields import PROSE_FIELDS, STATION_FIELDS, channel_of, time_of, value_of
from sayagain.text.procedures.identity import Identity
from sayagain.text.procedures.passage import Passage, whole
from sayagain.text.procedures.prose import MessageReader, problem_of_position
from sayagain.text.procedures.rulebook import SUFFIX, Rulebook
from sayagain.text.procedures.values import SLOT, Calls, Slots, StationValue, Value, check_length
from sayagain.text.settings import Settings

# These decide the voice or change the frame, so any procedure takes them.
ALWAYS_TAKEN = ("procedure", "from", "dsc", "closing")


@dataclass(frozen=True)
class Rendering:
    lines: list[str]
    slots: Slots
    spoken: frozenset[str]
    missing: frozenset[str]


@dataclass(frozen=True)
class Framer:
    message: Message
    settings: Settings
    rulebook: Rulebook
    language: LanguageCode
    """The language of the message's text."""
    refused: frozenset[str] = frozenset()
    """The fields that were given but had a fault. Their absence does not count against another."""
    priority: str = ""
    """The priority of the call that is being answered. With one, the procedure is a reply, and may leave fields out."""

    def framed(self) -> Passage:
        """Returns the whole message in its frame, or raises `InputError` with every fault."""
        if self.message.procedure and not self.priority:
            self._check_procedure()
        fields = self._fields()
        rendering = self.rendering(fields)
        if faults := [*self._faults_of_values(fields), *self._faults_of_use(rendering)]:
            raise InputError(*faults)
        return assembled(rendering.lines, rendering.slots, self._reader, self.rulebook.language)

    def rendering(self, fields: dict[str, Passage] | None = None) -> Rendering:
        fields, slots = self._fields() if fields is None else fields, Slots()
        values = {name: Value(slots, name, fields.get(name)) for name in (*PROSE_FIELDS, "time", "channel")}
        output = self._output(values, slots) if self.message.procedure else str(values["text"])
        used = [slots.get(slot) for slot in re.findall(SLOT, output)]
        try:
            check_length(len(output) + sum(len(passage.written) for _, passage in used if passage))
        except BadValueError as error:
            raise InputError(Fault(error.problem, where=str(self.rulebook.templates[self._template]))) from None
        spoken = frozenset(name for name, passage in used if passage is not None) | slots.asked
        missing = frozenset(name for name, passage in used if passage is None)
        lines = lines_of(output, self.rulebook)
        if self.message.procedure or self.message.closing:
            lines = closed(lines, slots, self.rulebook, self.message.closing)
        return Rendering(lines, slots, spoken, missing)

    @property
    def _frame_language(self) -> LanguageCode:
        """Returns the language in which the stations, the time and the channel are said."""
        return self.language if self.rulebook.follows_text(self.message.procedure) else self.rulebook.language

    @property
    def _template(self) -> str:
        return self.message.procedure + SUFFIX

    @property
    def _reader(self) -> MessageReader:
        stations = [value_of(self.message, name) for name in STATION_FIELDS]
        names = [
            s.name for s in stations if s and not s.ashore and s.name[:1].isupper() and not OVERRIDE.search(s.name)
        ]
        names += [written for written, _ in self.settings.pronounce if written[:1].isupper()]
        return MessageReader(self.settings.vocabulary, self.rulebook.inland, tuple(names))

    def _output(self, values: dict[str, Value], slots: Slots) -> str:
        from sayagain.text.procedures.sandbox import render  # a plain text does not wait for Jinja

        calls = Calls(self.message.calls or 0)
        calls.slots = slots
        stations = {"sender" if name == "from" else name: self._station(name, slots) for name in STATION_FIELDS}
        languages = {"language": self.language, "frame": self._frame_language, "priority": self.priority}
        return render(self.rulebook, self._template, {**values, **stations, "calls": calls, **languages})

    def _station(self, name: str, slots: Slots) -> StationValue:
        station: Station | None = value_of(self.message, name)
        if station is None:
            return StationValue(slots, name, None)
        if station.name and not self.rulebook.call_signs:
            station = replace(station, call_sign="")
        if (station.name or station.call_sign) and not (self.rulebook.mmsi and self.message.dsc):
            station = replace(station, mmsi="")
        identity = Identity(station, self._reader, self._frame_language, self.settings.labels, name == "casualty")
        return StationValue(slots, name, identity)

    def _fields(self) -> dict[str, Passage]:
        reader, frame = self._reader, self._frame_language
        fields = {}
        for name in PROSE_FIELDS:
            if text := value_of(self.message, name):
                language = self.language if name == "text" else self.rulebook.language_for(text) or frame
                fields[name] = reader.field(name, text, language)
        if time := self.message.time:
            fields["time"] = whole(time, replace(time_of(time), language=frame))
        if self.message.channel:
            channel = replace(channel_of(self.message.channel, self.rulebook), language=frame)
            fields["channel"] = whole(f"{channel.numbers[0]} {channel.unit}".strip(), channel)
        return fields

    @property
    def _procedure(self) -> Translatable:
        return self.rulebook.procedure_choices.shown(self.message.procedure)

    def _check_procedure(self) -> None:
        if (name := self.message.procedure) not in self.rulebook.procedure_names:
            problem = tr(
                'the rulebook "{rules}" has no procedure {value}.', rules=self.rulebook.shown_name, value=quoted(name)
            )
            raise InputError(Fault(sentences(problem, self.rulebook.procedure_choices.suggestion(name)), "procedure"))

    def _faults_of_values(self, fields: dict[str, Passage]) -> list[Fault]:
        faults = [
            Fault(nothing_to_speak(passage.written), name)
            for name, passage in fields.items()
            if not any(map(_is_heard, passage.items))
        ]
        if "position" in fields and not faults and (problem := problem_of_position(fields["position"])):
            form = tr("Write a position as {example}.", example=quoted(self.rulebook.example["position"]))
            faults.append(Fault(sentences(problem, form), "position"))
        for name in STATION_FIELDS if self.message.procedure and not self.rulebook.mmsi else ():
            if (station := value_of(self.message, name)) and station.mmsi and not (station.name or station.call_sign):
                problem = tr(
                    "{value} is an MMSI, which is never said inland. Give the name.", value=quoted(station.mmsi)
                )
                faults.append(Fault(problem, name))
        return faults

    def _faults_of_use(self, rendering: Rendering) -> list[Fault]:
        faults = []
        for name in FIELD_NAMES:
            if name in rendering.missing:
                faults.append(Fault(self._problem_of_missing(name), name))
            elif value_of(self.message, name) and not self.priority and name not in (*ALWAYS_TAKEN, *rendering.spoken):
                needed = self._needed_to_speak(name)
                if needed not in self.refused:
                    faults.append(Fault(self._problem_of_unspoken(needed), name))
        if self.message.procedure and not (faults or rendering.lines):
            faults.append(Fault(tr("it writes nothing."), where=str(self.rulebook.templates[self._template])))
        return faults

    def _problem_of_missing(self, name: str) -> Translatable:
        needs = tr('the procedure "{procedure}" needs it.', procedure=self._procedure)
        example = self.rulebook.example.get(name)
        return sentences(
            needs if self.message.procedure else tr("there is nothing to say."),
            tr("Give one, such as {example}.", example=quoted(example)) if example else None,
        )

    def _needed_to_speak(self, name: str) -> str:
        """Returns the field without which the procedure leaves this one out, or nothing if it never speaks it."""
        if not self.message.procedure:
            return "procedure"
        for other, example in (("position", "unknown"), ("casualty", Station(name="Holiday"))):
            completed = replace(self.message, **{other: value_of(self.message, other) or example})  # type: ignore[arg-type]
            if name in replace(self, message=completed).rendering().spoken:
                return other
        return ""

    def _problem_of_unspoken(self, needed: str) -> Translatable:
        if needed == "procedure":
            return tr("it is spoken only in a procedure. Choose one, or leave it out.")
        if needed:
            return tr(
                'the procedure "{procedure}" speaks it only with "{field}". Give that too, or leave it out.',
                procedure=self._procedure,
                field=field_name(needed),
            )
        return tr(
            'the procedure "{procedure}" does not speak it. Leave it out, or choose another procedure.',
            procedure=self._procedure,
        )


def nothing_to_speak(written: str) -> Translatable:
    return tr("{value} holds nothing that can be spoken.", value=quoted(written))


def _is_heard(item: Item) -> bool:
    return item.kind != "break"
