"""Decides who speaks which transmission. A station keeps one voice through a recording, and from track to track."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from sayagain.base.errors import MachineError, problem_of
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.sound.engines import Voice, engine_named, find_voice, shipped_voices
from sayagain.sound.engines.casts import Cast, Member, default_cast, find_cast, variants
from sayagain.text.ensemble import Ensemble, senders_of
from sayagain.text.languages import language_for
from sayagain.text.message import Station
from sayagain.text.script import Script


@dataclass(frozen=True)
class Speaker:
    """A voice as one station uses it."""

    name: str
    voice: Voice = field(repr=False)
    pitch: float = 1.0
    """A factor on every frequency. It moves the formants too, so the voice sounds like another person."""
    speed: float = 1.0
    fingerprint: str = ""
    """A digest of all else that decides the sound: the model, the recipes, and the engine's code and versions."""


class _Role(NamedTuple):
    """A station or the narrator, in one language and with one choice of voice. Each role gets one speaker."""

    station: Station | None
    """The station that speaks, or None for the narrator."""
    language: str
    chosen_voice: str


@dataclass(frozen=True)
class Casting:
    prepare: Callable[[Voice, bool], tuple[Voice, str]]
    """Makes a voice usable and returns it with its fingerprint. The flag tells whether the user chose it."""
    flaw_of: Callable[[Speaker], Translatable | None]
    """Returns why a speaker's figures and code words cannot be trusted, or None if they can."""
    notice: Callable[[Translatable], None]

    def speakers(self, scripts: Sequence[Script], ensemble: Ensemble) -> list[Speaker]:
        """Returns a speaker for each script of a recording."""
        names = dict.fromkeys(script.settings.voice for script in scripts)
        chosen = {name: find_cast(name) or find_voice(name) for name in names if name}
        roles = [
            _Role(None if script.message.narrator else station, script.language, script.settings.voice)
            for station, script in zip(senders_of(scripts), scripts, strict=True)
        ]
        parts = {role: ensemble.part_of(role.station, role.language) if role.station else None for role in roles}

        def rank(role: _Role) -> tuple[bool, ...]:
            """Sorts roles with a voice or a part of their own first, so that no other is cast to sound like them."""
            return (
                not role.chosen_voice,
                parts[role] is None,
                not role.station,
                bool(role.station and role.station.ashore),
            )

        speakers: dict[_Role, Speaker] = {}
        for role in sorted(parts, key=rank):
            part, taken = parts[role] or 0, list(speakers.values())
            offers = self._offers(chosen[role.chosen_voice], role) if role.chosen_voice else []
            if offers:
                speakers[role] = _first_free(offers, part, taken)
                if flaw := self._flaw(speakers[role].voice, is_asked_for=True):
                    self.notice(flaw)
            else:
                speakers[role] = self._automatic(role, part, taken)
        return [self._for_script(speakers[role], script) for role, script in zip(roles, scripts, strict=True)]

    def _offers(self, chosen: Cast | Voice, role: _Role) -> list[Speaker]:
        """Returns the speakers that a chosen cast or voice offers for the role: none if it lacks the language."""
        if isinstance(chosen, Cast):
            offers = _members(chosen, role) if chosen.language == role.language else []
        else:
            chosen = self._available(chosen)
            offers = _variants(chosen) if engine_named(chosen.engine).speaks(chosen, role.language) else []
        if not offers:
            self.notice(
                tr(
                    "The voice {voice} does not speak {language}: another reads those messages.",
                    voice=chosen.name,
                    language=language_for(role.language).name,
                )
            )
        return offers

    def _available(self, voice: Voice) -> Voice:
        """Returns the chosen voice, or the stand-in if this computer lacks its engine."""
        if not (engine := engine_named(voice.engine)).is_available():
            voice = _stand_in(voice.language)
            self.notice(
                sentences(tr("{engine} is not available on this computer.", engine=engine.title), _stands_in(voice))
            )
        return engine_named(voice.engine).prepared(voice)

    def _automatic(self, role: _Role, part: int, taken: list[Speaker]) -> Speaker:
        """Returns a speaker of the default cast, or the stand-in. Only a voice that gets a part is downloaded."""
        cast, stand_in = default_cast(role.language), _stand_in(role.language)
        speaker = _first_free(_members(cast, role), part, taken)
        # Where the stand-in has a part of its own, it must leave that to the first station if it replaces that too.
        needed = find_voice(cast.voices[0]) if speaker.name == stand_in.name else speaker.voice
        if engine_named(speaker.voice.engine).is_available():
            try:
                flaw = self._flaw(needed, is_asked_for=False)
            except MachineError as error:
                flaw = problem_of(error)
            if not flaw:
                return speaker
            self.notice(sentences(flaw, _stands_in(self.prepare(stand_in, True)[0])))
        return _first_free(_variants(stand_in)[:: 1 if role.station else -1], part, taken)

    def _flaw(self, voice: Voice, *, is_asked_for: bool) -> Translatable | None:
        voice, fingerprint = self.prepare(voice, is_asked_for)
        is_model = engine_named(voice.engine).has_downloads
        return self.flaw_of(Speaker(voice.name, voice, fingerprint=fingerprint)) if is_model else None

    def _for_script(self, speaker: Speaker, script: Script) -> Speaker:
        """Returns the speaker with its voice prepared, and at the script's speed."""
        voice, fingerprint = self.prepare(speaker.voice, True)
        return replace(
            speaker, voice=voice, fingerprint=fingerprint, speed=round(speaker.speed * script.settings.speed, 4)
        )


def speaker_of(voice: Voice, member: Member) -> Speaker:
    """Returns `voice` as its entry in a cast changes it."""
    varied = engine_named(voice.engine).varied(voice, member)
    return Speaker(voice.name, varied, member.get("pitch", 1.0), member.get("rate", 1.0))


def _first_free(offers: list[Speaker], part: int, taken: list[Speaker]) -> Speaker:
    """Returns offer number `part`, or else the first that is not taken. If all are taken, they go round again."""
    sounds = {(speaker.name, speaker.pitch) for speaker in taken}
    free = (offer for offer in [*offers[part : part + 1], *offers] if (offer.name, offer.pitch) not in sounds)
    return next(free, offers[len(taken) % len(offers)])


def _members(cast: Cast, role: _Role) -> list[Speaker]:
    members = cast.stations if role.station else [cast.narrator, *cast.stations]
    return [speaker_of(shipped_voices()[member["voice"]], member) for member in members]


def _variants(voice: Voice) -> list[Speaker]:
    return [speaker_of(voice, variant) for variant in variants()]


def _stand_in(language: str) -> Voice:
    voices = [shipped_voices()[name] for name in default_cast(language).stand_ins]
    return next((voice for voice in voices if engine_named(voice.engine).is_available()), voices[-1])


def _stands_in(voice: Voice) -> Translatable:
    return tr("The voice {voice} stands in.", voice=voice.name)
