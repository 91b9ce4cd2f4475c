"""Kokoro: one neural model with many speakers, each a small file. It sounds more natural than Piper, and is slower."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from sayagain.base.errors import Fault, InputError
from sayagain.base.locale import Translatable, looked_up, tr, verbatim
from sayagain.base.reporter import Reporter
from sayagain.sound.engines import espeak
from sayagain.sound.engines.engine import Engine, Synthesiser
from sayagain.sound.engines.kokoro import files
from sayagain.sound.engines.kokoro.speakers import speaker_fault
from sayagain.sound.engines.native_library import load_library
from sayagain.sound.engines.units import Unit, speakable_words, units_of
from sayagain.sound.engines.voice import Voice
from sayagain.text.languages import CODES, INTERNATIONAL, language_for
from sayagain.text.script import Phrase

_PREFIX = "kokoro:"
_SUFFIX = ".bin"


class Kokoro(Engine):
    title = "Kokoro"
    packages = (espeak.PACKAGE, "onnxruntime")
    has_downloads = True

    def voice_named(self, name: str) -> Voice | None:
        if name.casefold().startswith(_PREFIX):
            model = name[len(_PREFIX) :].strip().casefold()
            name = _PREFIX + model
        elif Path(name).is_absolute() and Path(name).suffix.casefold() == _SUFFIX:
            model, name = name, Path(name).stem
        else:
            return None
        if problem := speaker_fault(model):
            raise InputError(Fault(problem, "voice"))
        return Voice(name, "kokoro", INTERNATIONAL, model, licence=looked_up("Apache-2.0"))

    def plain_name(self, voice: Voice) -> Translatable:
        if voice.name.startswith(_PREFIX):
            return verbatim(voice.model.partition("_")[2].capitalize())
        return super().plain_name(voice)

    def completed(self, voice: Voice, folder: Path) -> Voice:
        return replace(voice, model=str(folder / voice.model)) if voice.model.casefold().endswith(_SUFFIX) else voice

    def faults_of(self, voice: Voice) -> list[Fault]:
        faults = [Fault(problem, verbatim("model"))] if (problem := speaker_fault(voice.model)) else []
        if not self.speaks(voice, voice.language):
            problem = tr("Kokoro does not speak {language}.", language=language_for(voice.language).name)
            faults.append(Fault(problem, verbatim("language")))
        return faults

    def offered(self, shipped: Sequence[Voice]) -> list[Voice]:
        """Returns the shipped and the downloaded speakers. The size of an unready one is what is left to download."""
        others = (self.voice_named(_PREFIX + name) for name in files.downloaded())
        voices = [*shipped, *(other for other in others if other and all(v.model != other.model for v in shipped))]
        return [replace(voice, ready=self.is_ready(voice), size_bytes=files.size_bytes(voice)) for voice in voices]

    def speaks(self, voice: Voice, language: str) -> bool:
        """Tells whether the language is English. Kokoro's speakers of other languages serve only for their accents."""
        return language in CODES and language_for(language).is_international

    def is_ready(self, voice: Voice) -> bool:
        return not files.missing(voice)

    def download(self, voice: Voice, reporter: Reporter) -> None:
        files.fetch(voice, files.not_whole(voice), reporter)

    def fingerprint(self, voice: Voice) -> object:
        """Returns the checksum of the speaker's file. The model itself is pinned in our code."""
        return files.speaker_checksum(voice)

    def load(self, voice: Voice, reporter: Reporter) -> Synthesiser:
        load_library("onnxruntime")
        from sayagain.sound.engines.kokoro.synthesiser import KokoroSynthesiser

        return KokoroSynthesiser(voice, *files.whole(voice, reporter))

    def split(self, phrase: Phrase, voice: Voice) -> list[Unit]:
        """Keeps a group of figures in one unit, so that it has the melody that a person gives it."""
        words = speakable_words(phrase)
        return units_of(words, phrase.mark, language_of=lambda _: voice.language, is_single=lambda _: False)


ENGINE = Kokoro()
