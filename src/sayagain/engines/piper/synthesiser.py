"""Piper's neural voices. A short unit is always said within a carrier sentence, of which nothing is heard."""

import unicodedata
from pathlib import Path

from sayagain.engines.piper import carriers
from sayagain.engines.piper.model import FRAME_SAMPLES, PiperModel
from sayagain.engines.piper.phonemes import phonemes
from sayagain.engines.units import Unit
from sayagain.engines.voice import Take, Voice
from sayagain.errors import BadValueError, MachineError, quoted
from sayagain.languages import INTERNATIONAL
from sayagain.locale import tr
from sayagain.pcm import Float32, Sound, frame_power

_MOST_PHONEME_S = 0.2
_MOST_EDGE_S = 0.07
_MOST_EDGE_POWER = 10 ** (-22 / 10)  # of the loudest
_TRIES = 4
_PROSE_VARIETY = 0.4  # with all of the model's noise, a sound here and there turns into another
_CARRIERS = {"": "clause", ",": "clause", ".": "sentence", "?": "question"}


class PiperSynthesiser:
    def __init__(self, voice: Voice, path: Path) -> None:
        self._voice = voice
        try:
            self._model = PiperModel(path, voice.speaker)
        except MemoryError:
            raise
        except Exception as error:  # protobuf and onnxruntime raise classes of their own
            cause = error.problem if isinstance(error, BadValueError) else error
            raise MachineError(
                tr("Cannot load the voice model {path}: {cause}. Download it again.", path=path, cause=cause)
            ) from error

    def speak(self, unit: Unit, take: Take, rate: float) -> Sound:
        said = unicodedata.normalize("NFD", take.say) or phonemes(unit.words, self._model.espeak_voice)
        if missing := [c for c in said if c not in self._model.ids and not unicodedata.combining(c)]:
            raise MachineError(
                tr(
                    "The voice {voice} lacks the sound {sound} of {text}.",
                    voice=self._voice.name,
                    sound=missing[0],
                    text=quoted(unit.text),
                )
            )
        before, after = self._carrier(take.carrier or _CARRIERS[unit.ending]).split("{}")
        frame_s = FRAME_SAMPLES / self._model.rate_hz * rate
        most, edge = round(_MOST_PHONEME_S / frame_s), round(_MOST_EDGE_S / frame_s)
        # Of the carrier, only the marks next to the unit are rendered: they hold its first and its last moments.
        lead = before.rstrip(" ,.")
        spans = [(f"^{lead}", 0), (before[len(lead) :], edge), (said, most), (after[0], edge), (after[1:], 0)]
        ids, limits = [], []
        for text, limit in spans:
            own = [i for c in text if c in self._model.ids for i in self._model.ids[c] + self._model.ids["_"]]
            ids += own
            limits += [limit] * len(own)
        ids, limits = ids + self._model.ids["$"], [*limits, 0 if after[1:] else edge]
        has_recipe, tries = take != Take(), []
        variety = 1.0 if has_recipe or unit.is_prescribed else _PROSE_VARIETY
        for seed in range(take.seed, take.seed + (1 if has_recipe else _TRIES)):  # a recipe has been checked
            tries.append(self._model.run(ids, limits, rate, seed, variety))
            if _edge_power(tries[-1]) <= _MOST_EDGE_POWER:
                break
        return Sound(min(tries, key=_edge_power), self._model.rate_hz)

    def _carrier(self, name: str) -> str:
        carrier = carriers()[name]
        return unicodedata.normalize("NFD", carrier.get(self._voice.language, carrier[INTERNATIONAL]))


def _edge_power(samples: Float32) -> float:
    """The louder end against the loudest moment. A word whose first or last sound has no room is loud there."""
    power = frame_power(samples)
    return float(max(power[0], power[-1]) / power.max()) if power.any() else 0.0
