"""Another size of Whisper in the recogniser's place, converted by the product's own code."""

import json
from pathlib import Path

from huggingface_hub import hf_hub_download
from safetensors.numpy import load_file

from sayagain.sound.recognition import whisper_model
from sayagain.sound.recognition.whisper_files import FILES


def put_in_place(size, keep):
    folder = keep / f"whisper-{size}-int8"
    if not folder.is_dir():
        *described, weights = (Path(hf_hub_download(f"openai/whisper-{size}", file.path)) for file in FILES)
        partial = folder.with_suffix(".part")
        partial.mkdir(parents=True, exist_ok=True)
        spec = whisper_model.spec_of(load_file(weights), *(json.loads(path.read_bytes()) for path in described))
        spec.save(str(partial))
        partial.rename(folder)
    whisper_model.converted = lambda _reporter: folder
