"""Makes up the exam's part at the set: one boat's morning, in which each task follows from those before it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from sayagain.training.exercises import dialogues
from sayagain.training.exercises.author import Author, TypedPart
from sayagain.training.exercises.dice import TRIES_FOR_A_NEW_ONE
from sayagain.training.exercises.fleet import Vessel
from sayagain.training.exercises.rescue import Rescue
from sayagain.training.exercises.scene import Scene
from sayagain.training.exercises.single_calls import report
from sayagain.training.exercises.speaking import narrated_task
from sayagain.training.exercises.stock import Dialogue, Event
from sayagain.training.exercises.wording import Wording
from sayagain.training.radio_set import Asks, natures_in

_CLAUSE_END = re.compile(r"\{[^{}]*\}|[,.:;?!] ?")
_TELLING_WORDS = 3
_STAYS_AFLOAT = ("fire_out", "leak_stopped", "recovered")


@dataclass(frozen=True)
class Episode:
    """Each part of an episode is a list of messages. The learner's `call` has none if the rulebook lacks it."""

    card: TypedPart
    call: Sequence[TypedPart]
    before: Sequence[TypedPart] = ()
    after: Sequence[TypedPart] = ()
    recalls: bool = False
    """It builds on the distress message that was heard in an earlier episode."""
    is_further: bool = False
    asks: Asks = "all"


def shares_a_clause(text: str, others: Sequence[str]) -> bool:
    """Tells whether a text, or a wording with its words in braces, would give one of the others away."""
    clauses = (clause.strip().casefold() for clause in _CLAUSE_END.split(text))
    telling = [clause for clause in clauses if len(clause.split()) >= _TELLING_WORDS]
    return any(clause in other.casefold() for clause in telling for other in others)


def story(author: Author, taken: Sequence[str], further: int, *, has_dsc: bool) -> list[Episode]:
    """Nothing happens of which the `taken` texts tell. At sea there are at most `further` skills beside the four.

    A school's rulebook may do without DSC at sea. Then no alert is sent, received or cancelled.
    """
    morning = _Morning(author, taken, has_dsc)
    episodes = morning.inland() if author.inland else morning.at_sea(further)
    return [episode for episode in episodes if episode.call]


class _Morning:
    def __init__(self, author: Author, taken: Sequence[str], has_dsc: bool) -> None:
        self._author, self._dice, self._taken, self._has_dsc = author, author.dice, taken, has_dsc
        self._lead = "story_begins"

    def at_sea(self, further: int) -> list[Episode]:
        """Takes one side of each of the exam's rows. The first two go together, since a morning has one distress."""
        dice = self._dice
        is_own, ends = dice.random() < 0.5, dice.random() < 0.5 or not self._has_dsc
        priority, called = dice.choice(("urgency", "safety")), dice.choice(("ship", "ship", "coast"))
        offered = ["routine", "traffic", *["cancel"] * (priority == "urgency"), *["silence"] * (not is_own)]
        offered += ["change"] * (called == "ship")
        skills = set(dice.sample(offered, min(further, len(offered))))
        if "change" in skills and "routine" not in skills:  # there is no conversation to move
            skills = skills - {"change"} | {"routine"}
        talk = self._set_out(called)
        episodes = [self._routine(talk, is_further=True)] if "routine" in skills else []
        episodes += [self._change_of_channel(talk)] if "change" in skills else []
        episodes += self._report(priority, is_cancelled="cancel" in skills)
        episodes += [] if ends else [self._false_alert()]
        return episodes + (self._own_distress if is_own else self._anothers_distress)(skills, ends)

    def inland(self) -> list[Episode]:
        talk = self._set_out(self._dice.choice(("lock", "lock", "lock", "ship", "bridge", "harbour")))
        episodes = [self._routine(talk), *self._report(self._dice.choice(("urgency", "safety")))]
        if self._dice.random() < 0.5:
            rescue = self._rescue()
            card = self._card("distress")
            return [*episodes, Episode(card, rescue.mayday(), after=rescue.ack(rescue.coast))]
        rescue = self._rescue(casualty=self._scene.another_vessel(["pleasure"]))
        return [*episodes, replace(self._relay(rescue), before=rescue.mayday(), recalls=False)]

    def _set_out(self, called: str) -> dialogues.Conversation:
        """The first conversation decides the boat and the waters, whether or not it is a task. Its reply ends it."""
        author = self._author

        def boats(dialogue: Dialogue) -> list[str]:
            kinds = author.stock.kinds_in(dialogue.vessels, author.inland)
            return [name for name, kind in kinds.items() if "pleasure" in kind.groups]

        fitting = [each for each in author.stock.dialogues(author.inland) if each.calls == called and each.task]
        fitting = [each for each in fitting if boats(each)]
        closed = [each for each in fitting if each.turns[1:] and not each.turns[1][author.language].endswith("?")]
        chosen = self._dice.choice(closed or fitting)
        self._scene = dialogues.scene_for(author, chosen, boats(chosen), small_will_do=False)
        self._scene.set_hour(8 if author.inland else 6)
        self._boat = self._scene.vessel
        return dialogues.held(author, replace(chosen, turns=chosen.turns[:2]), self._scene)

    def _routine(self, talk: dialogues.Conversation, *, is_further: bool = False) -> Episode:
        talk.set_as_task()
        return Episode(self._card("routine"), talk.messages[:1], after=talk.messages[1:], is_further=is_further)

    def _change_of_channel(self, talk: dialogues.Conversation) -> Episode:
        author, scene = self._author, self._scene
        own, channel = self._boat.station, scene.value("other_channel")
        asked = author.call("reply", talk.other, to=own, text=scene.say("interference"), channel=channel)
        call = author.call("reply", own, to=talk.other, text=scene.say("listening_there"))
        self._lead = ""
        return Episode(self._card("reply", "card_reply"), call, before=asked, is_further=True)

    def _report(self, priority: str, *, is_cancelled: bool = False) -> list[Episode]:
        if priority == "safety":
            scene = self._later("hazard", lambda event: event.sighted)
        else:
            scene = self._later("incident", lambda event: event.priority == priority)
        call = report(self._author, scene, priority, by_learner=True)
        episodes = [Episode(self._card(priority), call, after=self._from_ashore("report_received"))]
        if is_cancelled:
            scene.values["reported"], self._lead = scene.clock(), ""
            cancel = self._author.call(f"{priority}-cancel", self._boat.station, time=scene.time_field())
            card = self._card(f"{priority}_cancel", f"card_{priority}_cancel")
            episodes.append(Episode(card, cancel, after=self._from_ashore("cancellation_received"), is_further=True))
        elif priority == "urgency":
            self._lead = "story_after_trouble"
        return episodes

    def _false_alert(self) -> Episode:
        scene = self._later()
        scene.values["reported"] = scene.clock()
        call = self._author.call("distress-cancel", self._boat.station, time=scene.time_field())
        return Episode(self._card("distress_cancel"), call, after=self._from_ashore("cancellation_received"))

    def _own_distress(self, skills: set[str], ends: bool) -> list[Episode]:
        rescue = self._rescue(stays_afloat=ends)
        own, coast, mayday = rescue.casualty, rescue.coast, rescue.mayday()
        episodes = []
        if self._has_dsc:
            card = self._card("alert", "card_alert", orders=("send_alert", "decide_alert"))
            episodes, self._lead = [Episode(card, mayday, asks="dsc")], "alert_is_answered"
        answers = [*rescue.ack(coast), *rescue.tell(coast, own, "help_is_coming")]
        episodes.append(Episode(self._card("distress"), mayday, after=answers, asks="voice"))
        if "traffic" in skills:
            episodes.append(self._traffic(rescue, own, "card_own_traffic", "describe_your_vessel", "our_vessel_is"))
        if ends:
            call, self._lead = rescue.end(own), ""
            news = [*rescue.tell(rescue.helper, coast, "outcome"), *rescue.tell(coast, own, "release_the_channel")]
            episodes.append(Episode(self._card("distress_end", "card_own_end"), call, before=news))
        return episodes

    def _anothers_distress(self, skills: set[str], ends: bool) -> list[Episode]:
        author, rescue = self._author, self._rescue(casualty=self._scene.another_vessel(["pleasure"]))
        scene, own, mayday = self._scene, rescue.helper, rescue.mayday()
        situation = "card_received_alert" if self._has_dsc else "card_heard_distress"
        card = self._card("distress_ack", situation, orders=("acknowledge_it", "decide_yourself"))
        episodes, self._lead = [Episode(card, rescue.ack(own), before=mayday)], ""
        episodes.append(self._relay(rescue))
        if "traffic" in skills:
            episodes.append(self._traffic(rescue, own, "card_distress_traffic", "when_are_you_there", "on_my_way"))
        if "silence" in skills:
            intruder, friend = (scene.another_vessel(["pleasure"]).station for _ in range(2))
            chat = author.call("routine", intruder, to=friend, text=scene.say("small_talk"), dsc="no")
            call, self._lead = author.call("silence", own, to=intruder) if chat else [], ""
            episodes.append(Episode(self._card("silence", "card_silence"), call, before=chat, is_further=True))
        if ends:
            call, self._lead = rescue.end(own), ""
            asked = rescue.tell(rescue.coast, own, "release_the_channel")
            episodes.append(Episode(self._card("distress_end", "card_distress_end"), call, asked, recalls=True))
        return episodes

    def _relay(self, rescue: Rescue) -> Episode:
        own, coast = rescue.helper, rescue.coast
        card, answer = self._card("distress_relay", "card_distress_relay"), rescue.tell(coast, own, "relay_received")
        return Episode(card, rescue.relay(own, coast), after=answer, recalls=True)

    def _traffic(self, rescue: Rescue, own: str | Wording, card: str, question: str, answer: str) -> Episode:
        coast, self._lead = rescue.coast, ""
        call, asked = rescue.tell(own, coast, answer), rescue.tell(coast, own, question)
        received = rescue.tell(coast, own, "traffic_received")
        return Episode(self._card("distress_traffic", card), call, asked, received, is_further=True)

    def _rescue(self, casualty: Vessel | None = None, *, stays_afloat: bool = False) -> Rescue:
        """The words of a distress at sea prove its kind, so that the alert can be marked."""
        author, before = self._author, self._scene
        outcomes = [Wording.same(f"{{{name}}}") for name in _STAYS_AFLOAT]

        def fits(event: Event) -> bool:
            return event.priority == "distress" and (
                not stays_afloat or any(each in outcomes for each in event.outcome)
            )

        for _ in range(TRIES_FOR_A_NEW_ONE):
            self._scene = before
            scene = self._later("incident", fits, casualty)
            told = author.script_of({"text": scene.say("text")[author.language]})
            if author.inland or natures_in(told) != ("undesignated",):
                break
        if stays_afloat and scene.event:
            outcome = next(each for each in scene.event.outcome if each in outcomes)
            scene.values |= {"outcome": outcome.filled(scene.value), "abandoning": scene.value("on_board")}
        return (
            Rescue(author, scene, self._boat) if casualty else Rescue(author, scene, ["rescue"] * (not author.inland))
        )

    def _later(
        self, table: str = "", fits: Callable[[Event], bool] = lambda _: True, vessel: Vessel | None = None
    ) -> Scene:
        """Goes on to the next scene, around an event that can happen to this vessel in these waters."""
        author, vessel = self._author, vessel or self._boat
        events = [each for each in author.stock.events(table, author.inland) if fits(each)] if table else []
        events = [each for each in events if self._scene.allows(each, vessel)]
        new = [each for each in events if not any(shares_a_clause(t[author.language], self._taken) for t in each.text)]
        event = self._dice.choice(new or events) if events else None
        self._scene = self._scene.later(self._dice.randint(45, 60), event, vessel)
        return self._scene

    def _from_ashore(self, phrase: str) -> list[TypedPart]:
        scene = self._scene
        return self._author.call(
            "reply", scene.coast_station, to=self._boat.station, text=scene.say(phrase), closing="out"
        )

    def _card(self, name: str, situation: str = "", orders: tuple[str, str] | None = None) -> TypedPart:
        """Words a task, after what leads to it. `orders` are its last words where it is guided, and where it is not."""
        scene, lead, self._lead = self._scene, self._lead, "story_goes_on"
        told = scene.value(situation or f"situation_{name}")
        scene.values[f"situation_{name}"] = _joined(scene.value(lead), told) if lead else told
        if orders:
            scene.values[f"speak_{name}"] = _joined(scene.values[f"situation_{name}"], scene.value(orders[0]))
        return narrated_task(self._author, scene, name, orders[1] if orders else "decide_yourself")


def _joined(first: Wording, second: Wording) -> Wording:
    return Wording.of(lambda language: f"{first[language.code]} {second[language.code]}")
