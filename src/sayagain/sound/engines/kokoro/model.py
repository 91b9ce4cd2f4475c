"""Kokoro's model, which has no noise: the same input gives the same sound.

Slowed down, it fills the longer silence before a phrase with a vowel: "uh-over". So its graph is changed in memory to
take a rate for each symbol, and that silence is never slowed.
"""

import json
from pathlib import Path

import numpy as np
import onnx
from onnx.helper import make_tensor_value_info

from sayagain.sound.engines.inference import new_session
from sayagain.sound.pcm import Float32

RATE_HZ = 24000


class KokoroModel:
    def __init__(self, path: Path, symbols_path: Path) -> None:
        self.ids: dict[str, int] = json.loads(symbols_path.read_bytes())["model"]["vocab"]
        self._session = new_session(path.read_bytes().replace(_rates(1), _rates("")))

    def run(self, said: str, styles: Float32, rate: float) -> Float32:
        """Returns the sound of the symbols. `styles` is a speaker's file, with a row for each length of `said`."""
        inputs = {
            "input_ids": np.array([[0, *(self.ids[symbol] for symbol in said), 0]], np.int64),
            "style": styles[None, len(said) - 1],
            "speed": np.array([max(rate, 1), *[rate] * (len(said) + 1)], np.float32),
        }
        return np.asarray(self._session.run(None, inputs)[0], np.float32).ravel()


def _rates(count: int | str) -> bytes:
    """Returns the bytes by which the model's file declares `count` rates as its input.

    "" means any count. It takes as many bytes as 1, so one can replace the other without parsing the file.
    """
    return bytes(make_tensor_value_info("speed", onnx.TensorProto.FLOAT, [count]).SerializeToString())
