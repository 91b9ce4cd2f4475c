"""Piper: neural voices, each a model that is downloaded once or that the user has."""

import json
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from sayagain.base.errors import Fault, InputError, MachineError, cause_of, not_known, quoted, suggestion
from sayagain.base.locale import Translatable, tr, verbatim
from sayagain.base.reporter import Reporter
from sayagain.sound.engines import hub
from sayagain.sound.engines.engine import Engine, Synthesiser
from sayagain.sound.engines.native_library import load_library
from sayagain.sound.engines.piper import files
from sayagain.sound.engines.piper.carriers import carriers
from sayagain.sound.engines.sounds import stands_alone
from sayagain.sound.engines.units import Unit, speakable_words, units_of
from sayagain.sound.engines.voice import Voice
from sayagain.text.languages import CODES
from sayagain.text.script import Phrase

_PUBLISHED_NAME = re.compile(r"([a-z]{2,3})_[A-Z]{2}-(?P<speaker>\w{1,60})-(x_low|low|medium|high)")


class Piper(Engine):
    title = "Piper"
    packages = ("piper-tts", "onnxruntime")
    has_downloads = True

    def voice_named(self, name: str) -> Voice | None:
        if match := _PUBLISHED_NAME.fullmatch(name):
            return Voice(name, "piper", match[1], name, licence=tr("see its model card"))
        path = Path(name)
        if path.is_absolute() and path.suffix.casefold() == ".onnx":
            return Voice(path.stem, "piper", _model_language(path), name)
        return None

    def plain_name(self, voice: Voice) -> Translatable:
        match = _PUBLISHED_NAME.fullmatch(voice.name)
        return verbatim(match["speaker"].replace("_", " ").capitalize()) if match else super().plain_name(voice)

    def completed(self, voice: Voice, folder: Path) -> Voice:
        return replace(voice, model=str(folder / voice.model)) if voice.model.casefold().endswith(".onnx") else voice

    def faults_of(self, voice: Voice) -> list[Fault]:
        faults = [
            Fault(not_known(take.carrier, suggestion(take.carrier, carriers())), verbatim(f"takes: {word}: carrier"))
            for word, take in voice.takes.items()
            if take.carrier and take.carrier not in carriers()
        ]
        try:
            if not _PUBLISHED_NAME.fullmatch(voice.model):
                _model_language(Path(voice.model))
        except InputError as error:
            faults += [Fault(fault.problem, verbatim("model")) for fault in error.faults]
        return faults

    def offered(self, shipped: Sequence[Voice]) -> list[Voice]:
        voices = [replace(voice, ready=self.is_ready(voice)) for voice in shipped]
        for name, size_bytes in files.downloaded().items():
            if all(voice.name != name for voice in shipped) and (other := self.voice_named(name)):
                voices.append(replace(other, size_bytes=size_bytes))
        return voices

    def speaks(self, voice: Voice, language: str) -> bool:
        """Tells whether the voice may read the language.

        An English model that reads German is not understood. A model of a third language was chosen for its accent, and
        reads any.
        """
        return voice.language == language or voice.language not in CODES

    def is_ready(self, voice: Voice) -> bool:
        return files.locate(voice) is not None

    def download(self, voice: Voice, reporter: Reporter) -> None:
        if not _intact_model(voice):
            files.fetch(voice, reporter)

    def fingerprint(self, voice: Voice) -> object:
        """Returns the sizes and times of the model's files, unless a checksum pins the model."""
        model = None if voice.sha256 else files.locate(voice)
        found = [model.stat(), files.config_path(model).stat()] if model else []
        return [(file.st_size, file.st_mtime_ns) for file in found]

    def load(self, voice: Voice, reporter: Reporter) -> Synthesiser:
        load_library("onnxruntime")
        from sayagain.sound.engines.piper.synthesiser import PiperSynthesiser

        if Path(voice.model).is_absolute():
            return PiperSynthesiser(voice, Path(voice.model))
        if model := _intact_model(voice):
            with suppress(MachineError):
                return PiperSynthesiser(voice, model)
        reporter.notice(hub.damage_notice(voice.name))
        return PiperSynthesiser(voice, files.fetch(voice, reporter))

    def split(self, phrase: Phrase, voice: Voice) -> list[Unit]:
        """Keeps every unit in the voice's language: one model says all words, each from its own phonemes."""
        return units_of(
            speakable_words(phrase), phrase.mark, language_of=lambda _: voice.language, is_single=stands_alone
        )


def _intact_model(voice: Voice) -> Path | None:
    """Returns the model's file if it is there and intact. A user's own model is not checked."""
    model = files.locate(voice)
    return model if model and (Path(voice.model).is_absolute() or files.published(voice).is_intact(model)) else None


def _model_language(model: Path) -> str:
    """Returns the language of a model. Raises `InputError` unless the model can be used."""
    cause: Translatable
    try:
        config = json.loads(files.config_path(model).read_bytes()) if model.is_file() else None
        if config is None:
            cause = tr("there is no such file")
        elif config.get("phoneme_type", "espeak") != "espeak":
            cause = tr("it does not take eSpeak's phonemes")
        else:
            return str(config["espeak"]["voice"]).split("-")[0]
    except OSError as error:
        cause = cause_of(error)
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        cause = tr("that file is damaged")
    problem = tr(
        "{path} is not a Piper model with its .onnx.json file beside it ({cause}).",
        path=quoted(str(model), 200),
        cause=cause,
    )
    raise InputError(Fault(problem, "voice"))


ENGINE = Piper()
