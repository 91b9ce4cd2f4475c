"""The casts: which voice each station of a recording gets, by default or under a cast's name."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from sayagain.base.shipped import read_shipped, shipped

Member = Mapping[str, Any]
"""One entry of a cast. It names a `voice`, and may set its `pitch`, its `rate` and options of its engine."""


@dataclass(frozen=True)
class Cast:
    name: str
    language: str
    narrator: Member
    stations: Sequence[Member]
    description: str = ""
    stand_ins: Sequence[str] = ()
    """The voices that speak if the cast's own cannot. Only a default cast has any."""

    @property
    def voices(self) -> list[str]:
        return list(dict.fromkeys(member["voice"] for member in (*self.stations, self.narrator)))


def default_cast(language: str) -> Cast:
    return Cast("", language, **_defaults()[language])


def variants() -> Sequence[Member]:
    """Returns the changes that make stations sound different when they share one voice."""
    return list(_defaults()["variants"])


@cache
def named_casts() -> dict[str, Cast]:
    paths = sorted(shipped("voices").glob("casts/*.toml"))
    return {path.stem: Cast(path.stem, **read_shipped(path)) for path in paths}


def find_cast(name: str) -> Cast | None:
    return named_casts().get(name.casefold())


@cache
def _defaults() -> Mapping[str, Any]:
    return read_shipped(shipped("voices") / "shared" / "cast.toml")
