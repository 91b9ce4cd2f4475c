"""A Piper model with a limit on how long each phoneme may last.

Piper babbles when it gives a sound, or the silence around a lone word, more time than there is speech for: it fills
that time with invented syllables. The model's graph is changed in memory so that we set the most frames for each
phoneme. With a limit of 0, a word shapes the intonation of its neighbours but is itself never rendered.

Piper's random noise is replaced by noise from a seed. Turning it off would repeat as well, but makes every "s" buzz.
"""

import json
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

import numpy as np
import onnx
from onnx.helper import make_node, make_tensor, make_tensor_value_info

from sayagain.base.errors import BadValueError
from sayagain.base.locale import tr
from sayagain.base.shipped import read_shipped
from sayagain.sound.engines.inference import new_session
from sayagain.sound.engines.phonemes import replaced
from sayagain.sound.engines.piper.decoder import use_2d_convolutions
from sayagain.sound.pcm import Float32

_LIMITS, _NOISE = "sayagain_most_frames", "sayagain_noise"
_MOST_CHANNELS = 192
_OLD_SYMBOLS = read_shipped(Path(__file__).with_name("old_symbols.toml"))
_FIRST_WITH_NEW_SYMBOLS = [1, 3]


class PiperModel:
    def __init__(self, path: Path, config_path: Path) -> None:
        config = json.loads(config_path.read_bytes())
        self.rate_hz: int = config["audio"]["sample_rate"]
        self.frame_s: float = config.get("hop_length", 256) / self.rate_hz
        self.espeak_voice: str = config["espeak"]["voice"]
        self.ids: dict[str, list[int]] = config["phoneme_id_map"]
        self.speaker_count: int = max(config.get("num_speakers", 1), 1)
        self.default_speaker: int = config.get("default_speaker_id", 0)
        self._clusters = sorted(map("".join, config.get("vowel_clusters") or ()), key=len, reverse=True)
        self._length_scale: float = config.get("inference", {}).get("length_scale", 1.0)
        self._noise_scale: float = config.get("inference", {}).get("noise_scale", 0.667)
        trained_by = [int(number) for number in re.findall("[0-9]+", str(config.get("piper_version")))]
        self._old_symbols = _OLD_SYMBOLS.get(self.espeak_voice, {}) if trained_by < _FIRST_WITH_NEW_SYMBOLS else {}
        self._session = new_session(_with_limits_and_noise_inputs(path))

    def as_trained(self, said: str) -> str:
        """Rewrites phonemes of today's eSpeak as they were written in this model's training text."""
        return unicodedata.normalize("NFD", replaced(said, self._old_symbols))

    def symbols(self, said: str) -> Iterator[str]:
        """Yields each character as a symbol, but keeps whole the diphthongs that this model takes as one."""
        at = 0
        while at < len(said):
            symbol = next((cluster for cluster in self._clusters if cluster and said.startswith(cluster, at)), said[at])
            at += len(symbol)
            yield symbol

    def run(
        self, ids: list[int], most_frames: list[int], *, speaker: int, rate: float, seed: int, variety: float
    ) -> Float32:
        """Returns the sound of these symbols. `variety` is a factor on the model's own amount of noise."""
        inputs = {
            "input": np.array([ids], np.int64),
            "input_lengths": np.array([len(ids)], np.int64),
            # The timing gets no noise.
            "scales": np.array([self._noise_scale * variety, self._length_scale / rate, 0], np.float32),
            _LIMITS: np.array([[most_frames]], np.float32),
            _NOISE: _noise(seed, 1 << sum(most_frames).bit_length()),
        }
        if self.speaker_count > 1:
            inputs["sid"] = np.array([speaker], np.int64)
        return np.asarray(self._session.run(None, inputs)[0], np.float32).ravel()


@lru_cache(maxsize=8)
def _noise(seed: int, frames: int) -> Float32:
    """Returns seeded noise. A longer noise begins with the same numbers, so most phrases can share one."""
    # numpy promises never to change the numbers of RandomState, and the recipes depend on them.
    noise = np.random.RandomState(seed).standard_normal((frames, _MOST_CHANNELS))
    return np.ascontiguousarray(noise.T[None], np.float32)


def _with_limits_and_noise_inputs(path: Path) -> bytes:
    model = onnx.load_model_from_string(path.read_bytes())
    graph = model.graph
    kinds = [node.op_type for node in graph.node]
    # The durations are the only thing that the model rounds up, and the noise of the sound is drawn after them.
    if kinds.count("Ceil") != 1 or kinds[kinds.index("Ceil") :].count("RandomNormalLike") != 1:
        raise BadValueError(tr("it does not have the form of a Piper model"))
    rounding = kinds.index("Ceil")
    drawing = kinds.index("RandomNormalLike", rounding)

    like, noise = graph.node[drawing].input[0], graph.node[drawing].output[0]
    graph.node[drawing].CopyFrom(make_node("Slice", [_NOISE, "sayagain_origin", "sayagain_shape"], [noise]))
    graph.node.insert(drawing, make_node("Shape", [like], ["sayagain_shape"]))
    graph.initializer.append(make_tensor("sayagain_origin", onnx.TensorProto.INT64, [3], [0, 0, 0]))

    frames, graph.node[rounding].output[0] = graph.node[rounding].output[0], "sayagain_free_frames"
    graph.node.insert(rounding + 1, make_node("Min", ["sayagain_free_frames", _LIMITS], [frames]))

    graph.input.extend(make_tensor_value_info(name, onnx.TensorProto.FLOAT, None) for name in (_LIMITS, _NOISE))
    use_2d_convolutions(model)
    return bytes(model.SerializeToString())
