"""Converts Whisper small to an 8-bit CTranslate2 model, once and with numpy: the stock converter needs PyTorch."""

import json
import shutil
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs import WhisperSpec
from safetensors.numpy import load_file

from sayagain.base.errors import WriteError, cause_of
from sayagain.base.reporter import Reporter
from sayagain.sound.engines import hub
from sayagain.sound.recognition.whisper_files import (
    FILES,
    TITLE,
    UNFINISHED_PREFIX,
    WEIGHTS,
    converted_folder,
    remove_unfinished,
)


def converted(reporter: Reporter) -> Path:
    """Returns the folder of the converted model. Raises `MachineError` if it can be neither found nor made."""
    folder = converted_folder()
    if not folder.is_dir():
        _convert(folder, reporter)
    remove_unfinished()  # a run that is still at it now finds this folder
    return folder


def _convert(folder: Path, reporter: Reporter) -> None:
    paths = [copy for file in FILES for copy in file.copies()[:1] if file.is_intact(copy)]
    if len(paths) < len(FILES):
        reporter.downloading(TITLE, 0, WEIGHTS.size_bytes)
        paths = hub.fetch(TITLE, FILES, reporter)
    *described, weights = paths
    spec = spec_of(load_file(weights), *(json.loads(path.read_bytes()) for path in described))
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        partial = tempfile.mkdtemp(prefix=UNFINISHED_PREFIX, dir=folder.parent)
        try:
            spec.save(partial)
            Path(partial).rename(folder)
        finally:
            shutil.rmtree(partial, ignore_errors=True)
    except OSError as error:
        if not folder.is_dir():  # or another run has been quicker
            raise WriteError(folder, cause_of(error)) from error


def spec_of(weights: Any, config: Any, generation: Any, tokenizer: Any) -> Any:
    sizes = [config[f"{half}_{size}"] for half in ("encoder", "decoder") for size in ("layers", "attention_heads")]
    spec = WhisperSpec(*sizes)

    def linear(target: Any, *names: str) -> None:
        parts = [weights[f"model.{name}.weight"] for name in names]
        biases = [weights.get(f"model.{name}.bias", np.zeros(len(parts[0]), np.float32)) for name in names]
        target.weight, target.bias = np.concatenate(parts), np.concatenate(biases)

    def norm(target: Any, name: str) -> None:
        target.gamma, target.beta = weights[f"model.{name}.weight"], weights[f"model.{name}.bias"]

    def attention(target: Any, name: str, *groups: str) -> None:
        norm(target.layer_norm, f"{name}_layer_norm")
        for layer, group in zip(target.linear, groups, strict=True):
            linear(layer, *(f"{name}.{part}_proj" for part in group.split()))

    for half, name in ((spec.encoder, "encoder"), (spec.decoder, "decoder")):
        half.position_encodings.encodings = weights[f"model.{name}.embed_positions.weight"]
        norm(half.layer_norm, f"{name}.layer_norm")
        for index, layer in enumerate(half.layer):
            prefix = f"{name}.layers.{index}"
            attention(layer.self_attention, f"{prefix}.self_attn", "q k v", "out")
            if half is spec.decoder:
                attention(layer.attention, f"{prefix}.encoder_attn", "q", "k v", "out")
            linear(layer.ffn.linear_0, f"{prefix}.fc1")
            linear(layer.ffn.linear_1, f"{prefix}.fc2")
            norm(layer.ffn.layer_norm, f"{prefix}.final_layer_norm")
    linear(spec.encoder.conv1, "encoder.conv1")
    linear(spec.encoder.conv2, "encoder.conv2")
    spec.decoder.embeddings.weight = spec.decoder.projection.weight = weights["model.decoder.embed_tokens.weight"]

    ids = tokenizer["model"]["vocab"] | {token["content"]: token["id"] for token in tokenizer["added_tokens"]}
    tokens = sorted(ids, key=ids.get)
    spec.register_vocabulary(tokens + [f"<|{i * 0.02:.2f}|>" for i in range(config["vocab_size"] - len(tokens))])
    spec.config.suppress_ids = generation["suppress_tokens"]
    spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
    spec.config.lang_ids = sorted(generation["lang_to_id"].values())
    spec.config.alignment_heads = generation["alignment_heads"]
    spec.validate()
    spec.optimize(quantization="int8")
    return spec
