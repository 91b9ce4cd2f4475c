"""Routine conversations: with a lock, a bridge, a harbour, the station ashore or another ship."""

from collections.abc import Sequence
from dataclasses import dataclass

from sayagain.training.exercises.author import Author, TypedPart
from sayagain.training.exercises.places import CALLING_KM, Needs
from sayagain.training.exercises.scene import Scene
from sayagain.training.exercises.stock import SITES, Dialogue
from sayagain.training.exercises.wording import Wording

_CALLED_AT_SEA = ("ship", "ship", "ship", "coast", "coast", "harbour")
_CALLED_INLAND = (*["lock"] * 5, *["ship"] * 3, "bridge", "harbour", "coast")


@dataclass(frozen=True)
class Conversation:
    scene: Scene
    dialogue: Dialogue
    other: Wording
    messages: list[TypedPart]

    def set_as_task(self) -> None:
        """Gives the scene what a speaking task says of the first turn."""
        scene, called = self.scene, self.dialogue.calls
        scene.values["errand"] = scene.filled_in(scene.dice.choice(self.dialogue.task))
        if not scene.inland and called != "coast":  # only a coast station is told the position
            scene.values["you_are"] = scene.value("your_vessel")


def dialogue(author: Author) -> list[TypedPart]:
    return conversation(author).messages


def conversation(author: Author, *, with_task: bool = False) -> Conversation:
    """Makes up a conversation. With `with_task`, it is one that can be set as a speaking task."""
    called = author.dice.deal(_CALLED_INLAND if author.inland else _CALLED_AT_SEA)
    fitting = [each for each in author.stock.dialogues(author.inland) if each.calls == called]
    chosen, kinds = author.deal_with_vessels([each for each in fitting if each.task or not with_task])
    is_small = all("pleasure" in kind.groups for kind in author.stock.kinds_in(kinds, author.inland).values())
    return held(author, chosen, scene_for(author, chosen, kinds, small_will_do=is_small))


def scene_for(author: Author, chosen: Dialogue, kinds: Sequence[str], *, small_will_do: bool) -> Scene:
    site = chosen.calls if chosen.calls in SITES else ""
    return author.uneventful(
        kinds, Needs(chosen.only, site, CALLING_KM, chosen.direction, bool(site) and small_will_do)
    )


def held(author: Author, chosen: Dialogue, scene: Scene) -> Conversation:
    own, called = scene.vessel.station, chosen.calls
    other = (
        scene.introduce("partner", chosen.partners).station if called == "ship" else scene.value(f"{called}_station")
    )
    if called == "coast" and author.stock.gives_steps:
        other = Wording.same(scene.coast_station)  # with the MMSI that a DSC call needs
    first, *replies = map(scene.filled_in, chosen.turns)
    messages = author.call(
        "routine",
        own,
        to=other,
        position=scene.value("position") if author.inland or called == "coast" else "",
        text=first,
        dsc="no" if called in SITES else "",
    )
    for turn, text in enumerate(replies, 1):
        sender, to = (other, own) if turn % 2 else (own, other)
        messages += author.call("reply", sender, to=to, text=text, closing="out" if turn == len(replies) else "")
    return Conversation(scene, chosen, other, messages)
