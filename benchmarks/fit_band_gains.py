"""Fits one of Pico's equalisers in src/sayagain/engines/pico, starting from the weights that it has.

radio: so that Whisper small is surest of German over a noisy VHF.
prose: so that Whisper base is surest of German prose with no radio. The benchmark's listener has no part in it.

Needs the extra `fit`. On one core, a step takes 17 s for radio and 5 s for prose.
"""

import argparse
import random
from dataclasses import replace
from unittest.mock import patch

import numpy as np
import soxr
import torch
from listening import material, scoring
from listening.gradient_listener import GradientListener

from sayagain.audio.radio import fm
from sayagain.audio.radio.character import VOICE_RMS, Grade, character_of
from sayagain.audio.radio.filters import BLOCK, low_pass
from sayagain.engines.catalogue import find_voice
from sayagain.engines.pico import ENGINE, RADIO_GAP_S
from sayagain.engines.pico.band_gains import FRAME, HOP, MOST_DB, SHARES, WINDOW, cues_of, spectra_of, weights_of
from sayagain.engines.pico.clarity import RATE_HZ, levels_db
from sayagain.engines.pico.synthesiser import PicoSynthesiser
from sayagain.files import write_whole
from sayagain.pcm import SAMPLE_RATE_HZ
from sayagain.settings import CHOICES, Settings
from sayagain.shipped import PACKAGE

SIGNALS_DB = {"radio": (2.6, 2.6, 4, 7, 18, 18), "prose": (30, 45, 60)}
LONGEST_S = 28
HEAD = """# Written by: python benchmarks/fit_band_gains.py {table}
# A row for each band of src/sayagain/engines/pico/band_gains.py, and in it a weight in dB for each cue.
"""


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", choices=("radio", "prose"))
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--steps", type=int, default=200, help="each is one clip of 28 s (200)")
    options = parser.parse_args()
    over_radio, name, draw = options.table == "radio", f"{options.table}-gains", random.Random(options.seed)
    listener = GradientListener() if over_radio else GradientListener("openai/whisper-base")
    own = torch.tensor(weights_of(options.table), requires_grad=True)
    # What all bands have in common is found sooner with weights of its own.
    common = torch.zeros(1, own.shape[1], requires_grad=True)
    optimiser = torch.optim.AdamW([own, common], betas=(0.8, 0.98), weight_decay=0.01)
    for step in range(options.steps):
        sound, words = spoken(draw, own + common, over_radio)
        signal_db = draw.choice(SIGNALS_DB[options.table])
        heard = (received if over_radio else in_noise)(sound, signal_db, draw.randrange(2**32))
        doubts = listener.doubts(heard, "de", scoring.hint("de") * over_radio, words)
        loss = torch.log1p(doubts / 2).mean()  # a hopeless word must not outweigh the rest
        optimiser.zero_grad()
        loss.backward()
        torch.nn.utils.clip_grad_norm_([own, common], 0.02)
        optimiser.param_groups[0]["lr"] = 0.2 * min(1, 1.5 * (1 - step / options.steps))
        optimiser.step()
        print(f"Step {step + 1}, at {signal_db} dB: {loss.item():.3f}", flush=True)
        rows = "".join(f"    [{', '.join(f'{weight:.1f}' for weight in row)}],\n" for row in (own + common).tolist())
        write_whole(
            PACKAGE / "engines/pico" / f"{name}.toml", f"{HEAD.format(table=options.table)}weights = [\n{rows}]\n"
        )


def spoken(draw, weights, over_radio):
    """Prose, and for a radio mostly figures and letters, as the product would say them with these weights."""
    settings = Settings(language="de", style="on-air" if over_radio else draw.choice(CHOICES["style"]))
    voice = replace(find_voice("pico-de"), over_radio=over_radio)
    if over_radio:
        scripts = [*material.figures_and_letters(draw, settings, 60), *material.reports(draw, settings, 20)]
    else:
        scripts = [*material.reports(draw, settings, 55), *material.prose(draw, settings, 10)]
    engine, pieces, words = PicoSynthesiser(replace(voice, tone=draw.choice((1, 1, 0.85)))), [], []
    for phrase in (phrase for script in draw.sample(scripts, len(scripts)) for phrase in script.phrases):
        clips = []
        for unit in ENGINE.split(phrase, voice):
            take = unit.take(voice)
            with patch("sayagain.engines.pico.synthesiser.with_band_gains", lambda samples, _table: samples):
                samples = engine.speak(unit, take, voice.rate * take.rate * unit.pace(voice)).samples
            audible = np.flatnonzero(levels_db(samples) > -42)
            clips += [_silence(RADIO_GAP_S), _levelled(shaped(samples[audible[0] : audible[-1]], weights))]
        if sum(map(len, pieces + clips)) > LONGEST_S * RATE_HZ:
            break
        pieces += [*clips, _silence(phrase.pause_s / 2)]
        words += [word.text if word.role == "prose" else word.text.lower() for word in phrase.words]
    return torch.cat(pieces), words


def shaped(samples, weights):
    """`with_band_gains`, in PyTorch."""
    spectra = spectra_of(samples)
    sums = torch.einsum("cbf,bc->bf", torch.tensor(cues_of(spectra)), weights)
    gains_db = torch.tensor(SHARES).T @ (MOST_DB * torch.tanh(sums / MOST_DB))
    joined = torch.istft(torch.tensor(spectra.T) * 10 ** (gains_db / 20), FRAME, HOP, window=torch.tensor(WINDOW))
    return joined[FRAME // 2 :][: len(samples)]


def received(sound, signal_db, seed):
    """The sound of the real channel, with the gradient of its filters and its limiter."""
    character = character_of(None, seed)
    link = fm.Fm(Grade(signal_db, 4), character, np.random.default_rng(seed), np.zeros(0, np.float32))
    sent = soxr.resample(np.pad(sound.detach().numpy(), (0, HOP)), RATE_HZ, SAMPLE_RATE_HZ)
    heard = np.concatenate([link.send(sent[start : start + BLOCK]) for start in range(0, len(sent), BLOCK)])
    deviation = _filtered(sound, lambda hz: character.microphone(hz) * fm._emphasis(hz) * fm.DEVIATION_HZ)
    turn = deviation.clamp(-fm.PEAK_DEVIATION_HZ, fm.PEAK_DEVIATION_HZ) * 2 * np.pi / fm.CARRIER_RATE_HZ
    clean = _filtered(turn, lambda hz: low_pass(hz, 3400, 6) * fm._receiver(hz))
    return clean + (torch.tensor(soxr.resample(heard, SAMPLE_RATE_HZ, RATE_HZ)[: len(sound)]) - clean).detach()


def in_noise(sound, signal_db, seed):
    """A little noise keeps the fit from relying on detail too faint to hear."""
    noise = np.random.default_rng(seed).normal(0, VOICE_RMS * 10 ** (-signal_db / 20), len(sound))
    return sound + torch.tensor(noise, dtype=torch.float32)


def _filtered(sound, response, size=2**19):
    gains = torch.tensor(response(np.fft.rfftfreq(size, 1 / RATE_HZ)), dtype=torch.complex64)
    return torch.fft.irfft(torch.fft.rfft(sound, size) * gains, size)[: len(sound)]


def _levelled(sound):
    power = sound.unfold(0, RATE_HZ // 100, RATE_HZ // 100).var(1)
    return sound * VOICE_RMS / power[power > power.max() / 63].mean().sqrt()


def _silence(length_s):
    return torch.zeros(round(length_s * RATE_HZ))


if __name__ == "__main__":
    main()
