"""A learner's recording, from the bytes of its file."""

import io
from collections.abc import Iterable, Iterator

import numpy as np

from sayagain import limits
from sayagain.errors import BadValueError, Fault, InputError, quoted
from sayagain.locale import Translatable, tr
from sayagain.pcm import SAMPLE_RATE_HZ, Float32, Pcm16

_BLOCK_SAMPLES = 1 << 18
_RATES_HZ = range(4000, 768_001)
_SIGNATURES = (b"RIFF", b"RIFX", b"RF64", b"OggS", b"fLaC")
_SLACK_S = 0.5  # an encoder pads, and a recorder that stops at the limit is a little late


def read_recording(data: bytes, name: str) -> Pcm16:
    """WAV, MP3, OGG or FLAC, whatever `name` ends in. Raises `InputError`, which names the file and the cause."""
    try:
        return _decoded(data)
    except BadValueError as error:
        problem = tr("Cannot use the recording {name}: {cause}", name=quoted(name, 200), cause=error.problem)
        raise InputError(Fault(problem, "recording")) from None


def _decoded(data: bytes) -> Pcm16:
    if not data:
        raise BadValueError(tr("the file is empty."))
    if len(data) > limits.CALL_BYTES:
        raise BadValueError(tr("it is larger than {limit} MB.", limit=limits.CALL_MEGABYTES))
    sound = _without_tag(data)
    if sound.startswith(_SIGNATURES):
        return _through_libsndfile(sound)
    if _starts_as_mp3(sound.lstrip(b"\0")):
        return _through_miniaudio(sound)
    raise BadValueError(tr("it is not a WAV, MP3, OGG or FLAC file. Save it as one of these."))


def _without_tag(data: bytes) -> bytes:
    if not data.startswith(b"ID3") or len(data) < 10:
        return data
    return data[10 + sum(byte << shift for byte, shift in zip(data[6:10], (21, 14, 7, 0), strict=True)) :]


def _starts_as_mp3(data: bytes) -> bool:
    """Eleven bits that are set, and layer III."""
    return len(data) > 1 and data[0] == 0xFF and data[1] & 0xE6 == 0xE2


def _through_libsndfile(data: bytes) -> Pcm16:
    import soundfile

    def blocks(file: soundfile.SoundFile) -> Iterator[Float32]:
        while len(block := file.read(_BLOCK_SAMPLES // file.channels, "float32", always_2d=True)):
            yield block

    try:
        with soundfile.SoundFile(io.BytesIO(data)) as file:
            is_known = file.frames < 1 << 62  # a file that was written as a stream does not say
            if not is_known and file.format == "FLAC":  # libsndfile fails at the end of such a one
                return _through_miniaudio(data, is_flac=True)
            return _joined(blocks(file), file.samplerate, file.frames if is_known else 0)
    except soundfile.SoundFileError:
        raise BadValueError(_damaged()) from None


def _through_miniaudio(data: bytes, *, is_flac: bool = False) -> Pcm16:
    """libsndfile guesses the length of an MP3 that does not state it, and cuts the sound there."""
    import miniaudio

    try:
        about = miniaudio.flac_get_info(data) if is_flac else miniaudio.mp3_get_info(data)
        stream = miniaudio.stream_memory(data, miniaudio.SampleFormat.FLOAT32, about.nchannels, about.sample_rate, 8192)
        blocks = (np.asarray(block, np.float32).reshape(-1, about.nchannels) for block in stream)
        return _joined(blocks, about.sample_rate, about.num_frames)
    except miniaudio.MiniaudioError:
        raise BadValueError(_damaged()) from None


def _joined(blocks: Iterable[Float32], rate_hz: int, stated_frames: int) -> Pcm16:
    import soxr

    if rate_hz not in _RATES_HZ:
        raise BadValueError(_damaged())
    _check_length(stated_frames / rate_hz)
    resampler, parts, frames = soxr.ResampleStream(rate_hz, SAMPLE_RATE_HZ, 1), [], 0
    for block in blocks:
        frames += len(block)
        _check_length(frames / rate_hz)
        parts.append(resampler.resample_chunk(np.clip(np.nan_to_num(block), -1, 1).mean(axis=1)))
    if not frames:
        raise BadValueError(tr("it holds no sound."))
    samples = np.concatenate([*parts, resampler.resample_chunk(np.zeros(0, np.float32), last=True)])
    return np.asarray(np.clip(np.rint(samples * 32768), -32768, 32767), np.int16)


def _check_length(seconds: float) -> None:
    if seconds > limits.CALL_S + _SLACK_S:
        raise BadValueError(tr("it is longer than {limit} minutes. Record one call.", limit=limits.CALL_S // 60))


def _damaged() -> Translatable:
    return tr("it is damaged, or its encoding is not supported. Save it as WAV, MP3, OGG or FLAC.")
