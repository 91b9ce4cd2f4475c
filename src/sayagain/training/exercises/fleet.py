"""Makes up a vessel whose type, name, call sign and MMSI belong together."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from sayagain.text.languages import Language
from sayagain.training.exercises.dice import Dice
from sayagain.training.exercises.stock import Flag, Stock, VesselKind
from sayagain.training.exercises.wording import Wording

# Four letters that can be said as one syllable are now and then a rude word.
_SYLLABLE = re.compile(r"[^AEIOU\d]+[AEIOU]+[^AEIOU\d]+")


@dataclass(frozen=True)
class Vessel:
    kind: VesselKind
    type: Wording
    name: str
    call_sign: str
    mmsi: str
    """An inland vessel has none, so this is empty."""

    @property
    def called(self) -> Wording:
        """Returns the type and the name, as they stand inside a sentence."""

        def called_in(language: Language) -> str:
            kind = self.type[language.code]
            is_common_noun = kind[1:].islower() and not language.capitalises_nouns
            return f"{kind.lower() if is_common_noun else kind} {self.name}"

        return Wording.of(called_in)

    @property
    def station(self) -> Wording:
        """Returns the type, name, call sign and MMSI, as a lesson's `from` takes them."""
        signs = "".join(f"/{sign}" for sign in (self.call_sign, self.mmsi) if sign)
        return Wording.of(lambda language: f"{self.type[language.code]} {self.name}{signs}")


def make_vessel(
    stock: Stock, dice: Dice, groups: Sequence[str], local_flags: Sequence[str] | None, taken: Collection[str] = ()
) -> Vessel:
    """Returns a vessel from one of `groups`, with a name that is not `taken`. `local_flags` is None inland."""
    inland = local_flags is None
    kind = dice.choice(list(stock.kinds_in(groups, inland).values()))
    flags: list[Flag]
    if local_flags is None:
        flags = [flag for flag in stock.flag.values() if flag.inland]
        travels = {"freight", "pleasure"} & set(kind.groups)
        flags = flags[:1] * len(flags) + (flags if travels else [])  # the first is the home country
    elif "ship" in kind.groups and "working" in kind.groups:
        flags = list(stock.flag.values())  # a freighter may fly any flag
    else:
        stays_home = {"working", "rescue"} & set(kind.groups)
        flags = [stock.flag[name] for name in (local_flags[:1] if stays_home else local_flags)]
    flag = dice.choice(flags)
    patterns = flag.inland if inland else flag.ships if kind.names else flag.boats
    mmsi = "" if inland else dice.code(f"{dice.choice(flag.mids):.0f}{'[0-9]' * 5}0")
    name = pick_name(stock, dice, kind.names or flag.names, taken)
    return Vessel(kind, dice.choice(kind.types), name, _call_sign(dice, dice.choice(patterns)), mmsi)


def _call_sign(dice: Dice, pattern: str) -> str:
    signs = [dice.code(pattern) for _ in range(8)]
    return next((sign for sign in signs if not _SYLLABLE.fullmatch(sign)), signs[0])


def pick_name(stock: Stock, dice: Dice, lists: Sequence[str], taken: Collection[str] = ()) -> str:
    names = stock.names[dice.choice(lists)]

    def unused() -> str:
        name = dice.deal(names)
        return name if name not in taken else dice.choice([other for other in names if other not in taken] or names)

    return dice.favouring_weak(unused)
