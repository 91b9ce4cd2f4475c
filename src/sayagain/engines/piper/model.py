"""A Piper model with a limit on how long each phoneme may last.

Piper babbles when it gives a sound, or the silence around a lone word, more time than there is speech for: it fills
that time with invented syllables. The model's graph is changed in memory so that we set the most frames for each
phoneme. With a limit of 0, a word shapes the intonation of its neighbours but is itself never rendered.

Piper's random noise is replaced by noise from a seed. Turning it off would repeat as well, but makes every "s" buzz.
"""

import json
from pathlib import Path

import numpy as np
import onnx
import onnxruntime
from onnx.helper import make_node, make_tensor, make_tensor_value_info

from sayagain.engines.piper.download import config_path
from sayagain.errors import BadValueError
from sayagain.locale import tr
from sayagain.pcm import Float32

FRAME_SAMPLES = 256
_LIMITS, _NOISE = "sayagain_most_frames", "sayagain_noise"
_MOST_CHANNELS = 192


class PiperModel:
    def __init__(self, path: Path, speaker: int) -> None:
        config = json.loads(config_path(path).read_bytes())
        self.rate_hz: int = config["audio"]["sample_rate"]
        self.espeak_voice: str = config["espeak"]["voice"]
        self.ids: dict[str, list[int]] = config["phoneme_id_map"]
        self._length_scale: float = config.get("inference", {}).get("length_scale", 1.0)
        self._noise_scale: float = config.get("inference", {}).get("noise_scale", 0.667)
        self._speaker = {"sid": np.array([speaker], np.int64)} if config.get("num_speakers", 1) > 1 else {}
        options = onnxruntime.SessionOptions()
        # Callers with one thread each are faster than one caller with many, and give the same bytes on any count.
        options.intra_op_num_threads = 1
        options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_DISABLE_ALL
        options.enable_cpu_mem_arena = False  # it would keep the memory of the longest phrase for ever
        options.enable_mem_pattern = False
        options.log_severity_level = 4
        self._session = onnxruntime.InferenceSession(_controlled(path), options, providers=["CPUExecutionProvider"])

    def run(self, ids: list[int], most_frames: list[int], rate: float, seed: int, variety: float = 1.0) -> Float32:
        """`variety` is a factor on the model's own amount of noise."""
        # numpy promises never to change the numbers of RandomState, and the recipes depend on them.
        noise = np.random.RandomState(seed).standard_normal((sum(most_frames) + 1, _MOST_CHANNELS))
        inputs = {
            "input": np.array([ids], np.int64),
            "input_lengths": np.array([len(ids)], np.int64),
            # The timing gets no noise.
            "scales": np.array([self._noise_scale * variety, self._length_scale / rate, 0], np.float32),
            _LIMITS: np.array([[most_frames]], np.float32),
            _NOISE: np.ascontiguousarray(noise.T[None], np.float32),
        }
        return np.asarray(self._session.run(None, inputs | self._speaker)[0], np.float32).ravel()


def _controlled(path: Path) -> bytes:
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
    return bytes(model.SerializeToString())
