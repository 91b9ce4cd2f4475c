"""The steps at the set, which a column shows above its words: the model's, for each kind of station called."""

from collections.abc import Callable, Mapping

from sayagain.base.locale import Translatable, separated, tr, verbatim
from sayagain.text.procedures import Procedure, Rulebook
from sayagain.text.procedures.ways import Addressee, Way
from sayagain.training.radio_set.words import ACTIONS, NO_DSC, PRIORITIES, channels_words, power_words

STEP_ROWS: Mapping[str, Translatable] = {"dsc": verbatim("DSC"), "voice": tr("Channel, power")}
_CALLED: Mapping[Addressee, Translatable] = {
    "all": tr("to all"),
    "station": tr("to one station"),
    "ship": tr("to a ship"),
    "ashore": tr("to land"),
}
_KINDS: Mapping[Addressee | None, set[Addressee | None]] = {
    None: {"all", "ship", "ashore"},
    "station": {"ship", "ashore"},
}

StepCell = tuple[tuple[str, Translatable], ...]
"""A cell lists each wording after those who are called with it. One that always holds names nobody."""


def steps_of(procedure: Procedure, rulebook: Rulebook) -> dict[str, StepCell]:
    """A rulebook with no MMSI has no DSC."""
    ways = _models(procedure, rulebook)
    return {"dsc": _cell(ways, _dsc) if rulebook.mmsi else (), "voice": _cell(ways, _voice)}


def _models(procedure: Procedure, rulebook: Rulebook) -> list[Way]:
    """Keeps the first way for each kind of station that the procedure can call. One with a condition is never that."""
    unserved = {"ship", "ashore"} if "to" in procedure.required else {"ship", "ashore", "all"}
    models = []
    for way in rulebook.ways(procedure.name):
        served = unserved & _KINDS.get(way.to, {way.to})
        if served and not way.only:
            models.append(way)
            unserved -= set() if way.called else served
    return models


def _cell(ways: list[Way], words: Callable[[Way], Translatable]) -> StepCell:
    called: dict[Translatable, list[Translatable]] = {}
    for way in ways:
        called.setdefault(words(way), []).append(_called(way))
    return tuple((separated(", ", whom) if len(called) > 1 else "", text) for text, whom in called.items())


def _called(way: Way) -> Translatable:
    if way.called:
        return tr('to "{word}"', word=way.called)
    return _CALLED[way.to] if way.to else tr("otherwise")


def _dsc(way: Way) -> Translatable:
    """A call's working channel is given only where the row below has another."""
    if way.dsc not in ("all-ships", "individual"):
        return ACTIONS[way.dsc] if way.dsc else NO_DSC
    proposed = channels_words(way.proposes) if way.proposes else ""
    return separated(", ", (ACTIONS[way.dsc], PRIORITIES[way.priority], proposed))


def _voice(way: Way) -> Translatable:
    """A station ashore has its own channel, so an example would mislead."""
    channel = way.channel.title if way.to == "ashore" and way.channel.title else channels_words(way.channel)
    return separated(", ", (channel, verbatim(power_words(way.powers_w[0]).replace(" ", "\N{NO-BREAK SPACE}"))))
