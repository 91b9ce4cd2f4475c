"""Routine conversations: with a lock, a bridge, a harbour, the station ashore or another ship."""

from dataclasses import dataclass

from sayagain.training.exercises.author import Author, TypedPart
from sayagain.training.exercises.places import CALLING_KM, Needs
from sayagain.training.exercises.scene import Scene
from sayagain.training.exercises.stock import SITES, Dialogue

_CALLED_AT_SEA = ("ship", "ship", "ship", "coast", "coast", "harbour")
_CALLED_INLAND = (*["lock"] * 5, *["ship"] * 3, "bridge", "harbour", "coast")


@dataclass(frozen=True)
class Conversation:
    scene: Scene
    dialogue: Dialogue
    messages: list[TypedPart]


def dialogue(author: Author) -> list[TypedPart]:
    return conversation(author).messages


def conversation(author: Author, *, with_task: bool = False) -> Conversation:
    """Makes up a conversation. With `with_task`, it is one that can be set as a speaking task."""
    called = author.dice.deal(_CALLED_INLAND if author.inland else _CALLED_AT_SEA)
    fitting = [each for each in author.stock.dialogues(author.inland) if each.calls == called]
    chosen, kinds = author.deal_with_vessels([each for each in fitting if each.task or not with_task])
    site = called if called in SITES else ""
    is_small = all("pleasure" in kind.groups for kind in author.stock.kinds_in(kinds, author.inland).values())
    needs = Needs(chosen.only, site, CALLING_KM, chosen.direction, small_will_do=bool(site) and is_small)
    scene = author.uneventful(kinds, needs)
    own = scene.vessel.station
    other = (
        scene.introduce("partner", chosen.partners).station if called == "ship" else scene.value(f"{called}_station")
    )
    first, *replies = map(scene.filled_in, chosen.turns)
    messages = author.call(
        "routine",
        own,
        to=other,
        position=scene.value("position") if author.inland or called == "coast" else "",
        text=first,
        dsc="no" if site else "",
    )
    for turn, text in enumerate(replies, 1):
        sender, to = (other, own) if turn % 2 else (own, other)
        messages += author.call("reply", sender, to=to, text=text, closing="out" if turn == len(replies) else "")
    return Conversation(scene, chosen, messages)
