"""The colours of text and of what lies behind it, as far as they decide whether it can be seen."""

import re

Colour = tuple[float, ...]
"""Red, green and blue, from 0 to 1. None stands for one that is not known, such as a picture's."""
WHITE: Colour = (1, 1, 1)
BLACK: Colour = (0, 0, 0)
_LEAST_DIFFERENCE = 0.1  # the lightest grey of Office's palette differs from white by 0.05, and the next by 0.15


def from_hex(text: str) -> Colour | None:
    """Reads `#RRGGBB`, or Excel's `AARRGGBB`. Returns None for anything else."""
    if match := re.fullmatch("#?(?:[0-9a-f]{2})?([0-9a-f]{6})", text, re.IGNORECASE):
        return tuple(byte / 255 for byte in bytes.fromhex(match[1]))
    return None


def blends_in(colour: Colour | None, background: Colour | None) -> bool:
    return bool(
        colour and background and all(abs(a - b) < _LEAST_DIFFERENCE for a, b in zip(colour, background, strict=True))
    )
