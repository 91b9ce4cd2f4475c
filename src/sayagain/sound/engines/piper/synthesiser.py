"""Piper's neural voices. A short unit is always said within a carrier sentence, of which nothing is heard."""

import unicodedata
from pathlib import Path

from sayagain.base.errors import Fault, InputError
from sayagain.base.locale import tr
from sayagain.sound.engines.inference import shared_model
from sayagain.sound.engines.phonemes import in_dialect, missing_sound_error, phonemes
from sayagain.sound.engines.piper.carriers import carriers
from sayagain.sound.engines.piper.files import config_path
from sayagain.sound.engines.piper.model import PiperModel
from sayagain.sound.engines.units import Unit
from sayagain.sound.engines.voice import Take, Voice
from sayagain.sound.pcm import Float32, Sound, frame_power
from sayagain.text.languages import INTERNATIONAL

_MOST_PHONEME_S = 0.2
_MOST_EDGE_S = 0.07
_MOST_EDGE_POWER = 10 ** (-22 / 10)  # of the loudest
_TRIES = 4
_PROSE_VARIETY = 0.4  # with all of the model's noise, a sound here and there turns into another
_CARRIERS = {"": "clause", ",": "clause", ".": "sentence", "?": "question"}


class PiperSynthesiser:
    def __init__(self, voice: Voice, path: Path) -> None:
        self._voice = voice
        self._model = shared_model(PiperModel, path, config_path(path))
        self._speaker = voice.speaker if voice.names_speaker else self._model.default_speaker
        if self._speaker >= self._model.speaker_count > 1:
            problem = tr(
                "{voice} has the speakers 0 to {last}, and no speaker {number}.",
                voice=voice.name,
                last=self._model.speaker_count - 1,
                number=self._speaker,
            )
            raise InputError(Fault(problem, "voice"))

    def speak(self, unit: Unit, take: Take, rate: float) -> Sound:
        model = self._model
        said = unicodedata.normalize("NFD", take.say) or model.as_trained(phonemes(unit.words, model.espeak_voice))
        for symbol in model.symbols(said):
            if symbol not in model.ids and not unicodedata.combining(symbol[0]):
                raise missing_sound_error(self._voice.name, symbol, unit.text)
        before, after = self._carrier(take.carrier or _CARRIERS[unit.ending]).split("{}")
        frame_s = model.frame_s * rate
        most, edge = round(_MOST_PHONEME_S / frame_s), round(_MOST_EDGE_S / frame_s)
        # Of the carrier, only the marks next to the unit are rendered: they hold its first and its last moments.
        lead = before.rstrip(" ,.")
        spans = [(f"^{lead}", 0), (before[len(lead) :], edge), (said, most), (after[0], edge), (after[1:], 0)]
        ids, limits = [], []
        for text, limit in spans:
            own = [i for s in model.symbols(text) if s in model.ids for i in model.ids[s] + model.ids["_"]]
            ids += own
            limits += [limit] * len(own)
        ids, limits = ids + model.ids["$"], [*limits, 0 if after[1:] else edge]
        has_recipe, tries = take != Take(), []
        variety = 1.0 if has_recipe or unit.is_prescribed else _PROSE_VARIETY
        for seed in range(take.seed, take.seed + (1 if has_recipe else _TRIES)):  # a recipe has been checked
            tries.append(model.run(ids, limits, speaker=self._speaker, rate=rate, seed=seed, variety=variety))
            if _edge_power(tries[-1]) <= _MOST_EDGE_POWER:
                break
        return Sound(min(tries, key=_edge_power), model.rate_hz)

    def _carrier(self, name: str) -> str:
        carrier = carriers()[name]
        said = carrier.get(self._voice.language, carrier[INTERNATIONAL])
        return self._model.as_trained(in_dialect(said, self._model.espeak_voice))


def _edge_power(samples: Float32) -> float:
    """Returns the power of the louder end, as a share of the peak. It is high if a word is cut off there."""
    power = frame_power(samples)
    return float(max(power[0], power[-1]) / power.max()) if power.any() else 0.0
