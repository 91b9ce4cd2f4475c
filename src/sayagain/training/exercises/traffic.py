"""Makes up whole distress traffic. A plot is what happens between the distress call and the helper's last report."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from sayagain.training.exercises.author import Author, TypedPart
from sayagain.training.exercises.rescue import TAKEN_ON_BOARD, Rescue
from sayagain.training.exercises.stock import Event
from sayagain.training.exercises.wording import Wording


@dataclass(frozen=True)
class _Plot:
    middle: Callable[[Rescue], list[TypedPart]]
    outcomes: Sequence[str] = ()
    """The plot needs an incident that can end in one of these phrases, and makes it end so."""
    helpers: Sequence[str] = ()
    procedure: str = ""
    """The plot is used only if the rulebook has this procedure."""

    def outcome_of(self, event: Event) -> str:
        return next((name for name in self.outcomes if Wording.same(f"{{{name}}}") in event.outcome), "")

    def fits(self, event: Event) -> bool:
        return event.priority == "distress" and (not self.outcomes or bool(self.outcome_of(event)))


def distress_traffic(author: Author) -> list[TypedPart]:
    """Returns the messages from the distress call to SILENCE FINI."""
    plot = author.dice.deal([plot for plot in _PLOTS if plot.procedure in ("", *author.procedures)])
    scene = author.scene("incident", plot.fits)
    rescue = Rescue(author, scene, plot.helpers)
    if scene.event and (outcome := plot.outcome_of(scene.event)):
        scene.values["outcome"] = scene.value(outcome)
        if outcome in TAKEN_ON_BOARD:  # nobody has left the vessel yet
            scene.values["abandoning"] = scene.value("on_board")
    return [
        *rescue.mayday(),
        *plot.middle(rescue),
        *rescue.tell(rescue.helper, rescue.coast, "outcome"),
        *rescue.end(rescue.coast),
    ]


def _offer(rescue: Rescue) -> list[TypedPart]:
    return rescue.ack(rescue.helper) + rescue.tell(rescue.helper, rescue.coast, "proceeding")


def _a_ship_answers_a_relay(rescue: Rescue) -> list[TypedPart]:
    coast = rescue.coast
    return [
        *rescue.ack(coast),
        *rescue.relay(coast),
        *_offer(rescue),
        *rescue.tell(coast, rescue.casualty, "help_is_coming"),
    ]


def _not_heard_ashore(rescue: Rescue) -> list[TypedPart]:
    helper, coast = rescue.helper, rescue.coast
    return [
        *rescue.ack(helper),
        *rescue.relay(helper, coast),
        *rescue.tell(coast, helper, "can_you_assist"),
        *rescue.tell(helper, coast, "proceeding"),
        *rescue.tell(helper, rescue.casualty, "hold_on"),
    ]


def _someone_interrupts(rescue: Rescue) -> list[TypedPart]:
    author, scene = rescue.author, rescue.scene
    intruder, friend = (scene.another_vessel(["pleasure"]).station for _ in range(2))
    interruption = author.call("routine", intruder, to=friend, text=scene.say("small_talk"), dsc="no")
    return [
        *rescue.ack(rescue.coast),
        *interruption,
        *(author.call("silence", rescue.coast, to=intruder) if interruption else []),
        *_offer(rescue),
    ]


def _the_nearer_of_two_is_sent(rescue: Rescue) -> list[TypedPart]:
    other, coast = rescue.scene.introduce("partner", rescue.able_to_help()).station, rescue.coast
    return [
        *rescue.ack(coast),
        *rescue.tell(other, coast, "offer_from_afar"),
        *rescue.tell(rescue.helper, coast, "proceeding"),
        *rescue.tell(coast, other, "you_are_released"),
        *rescue.tell(coast, rescue.casualty, "help_is_coming"),
    ]


def _a_rescue_boat_is_sent(rescue: Rescue) -> list[TypedPart]:
    casualty, coast = rescue.casualty, rescue.coast
    return [
        *rescue.ack(coast),
        *rescue.tell(coast, casualty, "describe_your_vessel"),
        *rescue.tell(casualty, coast, "our_vessel_is"),
        *rescue.tell(coast, casualty, "help_is_coming"),
        *rescue.tell(rescue.helper, casualty, "we_are_close"),
    ]


def _the_crew_leaves(rescue: Rescue) -> list[TypedPart]:
    casualty, coast = rescue.casualty, rescue.coast
    return [
        *rescue.ack(coast),
        *_offer(rescue),
        *rescue.tell(casualty, coast, "we_are_leaving"),
        *rescue.tell(coast, casualty, "stay_together"),
    ]


def _a_search(rescue: Rescue) -> list[TypedPart]:
    helper, coast = rescue.helper, rescue.coast
    return [
        *rescue.ack(coast),
        *_offer(rescue),
        *rescue.tell(coast, helper, "search_there"),
        *rescue.tell(helper, coast, "person_sighted"),
    ]


def _another_has_urgent_traffic(rescue: Rescue) -> list[TypedPart]:
    scene = rescue.scene
    other, channel = scene.another_vessel(["any"]).station, scene.value("working_channel")
    return [
        *rescue.ack(rescue.coast),
        *_offer(rescue),
        *rescue.tell(rescue.coast, rescue.casualty, "help_is_coming"),
        *rescue.author.call("urgency-announce", other, channel=channel),
    ]


_PLOTS = (
    _Plot(_a_ship_answers_a_relay),
    _Plot(_not_heard_ashore),
    _Plot(_someone_interrupts),
    _Plot(_the_nearer_of_two_is_sent),
    _Plot(_a_rescue_boat_is_sent, outcomes=["fire_out", "leak_stopped", *TAKEN_ON_BOARD], helpers=["rescue"]),
    _Plot(_the_crew_leaves, outcomes=TAKEN_ON_BOARD),
    _Plot(_a_search, outcomes=["recovered", "person_geborgen"]),
    _Plot(_another_has_urgent_traffic, procedure="urgency-announce"),
)
