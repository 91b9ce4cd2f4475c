"""The voices of the operating system, through pyttsx3."""

from collections.abc import Sequence
from dataclasses import replace

from sayagain.base.locale import Translatable, tr
from sayagain.base.reporter import Reporter
from sayagain.sound.engines.engine import Engine, Synthesiser
from sayagain.sound.engines.units import Unit, speakable_words, units_of
from sayagain.sound.engines.voice import Voice
from sayagain.text.script import Phrase, Word

_PREFIX = "system:"


class System(Engine):
    title = "pyttsx3"
    packages = ("pyttsx3",)

    def voice_named(self, name: str) -> Voice | None:
        """Returns the voice for `system:NAME`. Its language is left empty, since only the system knows it."""
        own = name[len(_PREFIX) :].strip() if name.casefold().startswith(_PREFIX) else ""
        return _voice(name, own) if own else None

    def plain_name(self, voice: Voice) -> Translatable:
        if voice.name.casefold().startswith(_PREFIX):
            return tr("System voice: {name}", name=voice.model)
        return super().plain_name(voice)

    def offered(self, shipped: Sequence[Voice]) -> list[Voice]:
        from sayagain.sound.engines.system.installed import installed_voices

        languages = {own.language for own in installed_voices()}
        others = [_voice(_PREFIX + own.name, own.name, own.language) for own in installed_voices()]
        return [voice for voice in shipped if voice.language in languages] + others

    def prepared(self, voice: Voice) -> Voice:
        from sayagain.sound.engines.system.installed import choose

        return replace(voice, language=choose(voice.model, voice.language).language)

    def fingerprint(self, voice: Voice) -> object:
        from sayagain.sound.engines.system.installed import installed_voices

        return installed_voices()

    def load(self, voice: Voice, reporter: Reporter) -> Synthesiser:
        from sayagain.sound.engines.system.synthesiser import SystemSynthesiser

        return SystemSynthesiser(voice)

    def split(self, phrase: Phrase, voice: Voice) -> list[Unit]:
        """Makes few units, since each costs a process.

        The system's voices sound nothing alike, so names, code words and signal words stay in the voice's language.
        """

        def language_of(word: Word) -> str:
            return voice.language if word.role in ("name", "letter", "signal") else word.language

        return units_of(speakable_words(phrase), phrase.mark, language_of=language_of, is_single=lambda _: False)


def _voice(name: str, own_name: str, language: str = "") -> Voice:
    return Voice(name, "system", language, own_name, licence=tr("as the system"))


ENGINE = System()
