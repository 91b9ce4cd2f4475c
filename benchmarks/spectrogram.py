"""Draws docs/grades.png: one call at each grade of the radio. Needs the extra `plot`."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from PIL import Image

from sayagain.sound.audio import record
from sayagain.sound.pcm import SAMPLE_RATE_HZ
from sayagain.sound.synthesis import Studio
from sayagain.text.compose import compose
from sayagain.text.procedures import read_message
from sayagain.text.settings import CHOICES, Settings

PICTURE = Path(__file__).parents[1] / "docs" / "grades.png"
CALL = {"text": "Fire in the engine room, 3 nm SE of buoy 12. Over"}
INLAND_CALL = {"text": "Wir liegen bei Kilometer 552 vor Anker. Bitte kommen", "from": "GMS Wilhelmina/PC8075"}
PANELS = (
    *((grade, CALL, {"radio": grade}) for grade in CHOICES["radio"]),
    ("fair, single sideband", CALL, {"radio": "fair", "band": "ssb"}),
    ("good, inland: engine, then ATIS", INLAND_CALL, {"radio": "good", "rules": "inland", "background": "engine"}),
)


def main() -> None:
    figure, axes = plt.subplots(4, 2, figsize=(9, 6.6), dpi=100, sharey=True, layout="constrained")
    with Studio() as studio:
        for panel, (title, fields, settings) in zip(axes.flat, PANELS, strict=True):
            script = compose(read_message(fields), Settings(style="on-air", **settings))
            sound = np.concatenate(list(record([script], studio))) / 32768
            sound += np.random.default_rng(0).normal(0, 1e-9, len(sound))  # silence has no logarithm
            picture = panel.specgram(
                sound, NFFT=512, Fs=SAMPLE_RATE_HZ, noverlap=384, cmap="magma", vmin=-100, vmax=-40
            )[-1]
            panel.set_title(title, loc="left", fontsize=10)
            panel.set_yticks(range(0, 5001, 1000), range(6))
            panel.set_ylim(0, 5000)
    figure.supxlabel("seconds", fontsize=10)
    figure.supylabel("kHz", fontsize=10)
    figure.colorbar(picture, ax=axes, label="dB of full scale per Hz", shrink=0.5)
    figure.canvas.draw()
    Image.fromarray(np.asarray(figure.canvas.buffer_rgba())).convert("RGB").quantize(96).save(PICTURE, optimize=True)


if __name__ == "__main__":
    main()
