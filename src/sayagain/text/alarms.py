"""The alarms that a DSC set sounds when a call comes in."""

from collections.abc import Mapping

from sayagain.text.script import Priority

Pattern = tuple[tuple[tuple[int, float], ...], int]
"""A pattern has notes, each a pitch in Hz or 0 for a rest with a length in s, and sounds so many times."""

_WARBLE = (((750, 0.05), (650, 0.05)) * 10 + ((0, 0.5),), 2)  # below urgency it is up to the maker
PATTERNS: Mapping[Priority, Pattern] = {
    "distress": (((2200, 0.25), (1300, 0.25)), 8),
    "urgency": (((2200, 0.25), (0, 0.25)), 8),
    "safety": _WARBLE,
    "routine": _WARBLE,
}
