"""A task at the set as the examiner holds it. All of it comes from the conversation that a learner would have."""

from dataclasses import dataclass, replace
from itertools import takewhile

from sayagain.base.locale import Translatable, separated, tr
from sayagain.text.message import Station
from sayagain.text.script import Script
from sayagain.training.cards import Card
from sayagain.training.radio_set import Demand, demand_line, received_in
from sayagain.training.radio_set.words import NATURES
from sayagain.training.sitting.conversation import Conversation
from sayagain.training.sitting.turns import Said, Turn
from sayagain.training.task import Task


@dataclass(frozen=True)
class ModelRun:
    """The model candidate has had these turns. So the marks of each own turn list all its steps and elements."""

    turns: tuple[Turn, ...]
    own: Station

    @property
    def incoming(self) -> tuple[Script, ...]:
        """The other stations say this before the candidate's call. An alert that the set receives sounds its alarm."""
        scripts = (turn.script for turn in takewhile(lambda turn: not turn.is_own, self.turns))
        return tuple(
            replace(script, settings=replace(script.settings, alarm=True)) if self.memory(script) else script
            for script in scripts
        )

    @property
    def model(self) -> tuple[Script, ...]:
        """These are the candidate's calls and the replies. A DSC call alone has none."""
        return tuple(turn.script for turn in self.turns[len(self.incoming) :] if turn.is_spoken)

    def memory(self, script: Script) -> Card:
        """Lists what another station's transmission leaves in the memory of the candidate's set."""
        if not (alert := received_in([script], self.own)):
            return ()
        facts = (
            (tr("MMSI"), alert.mmsi),
            (tr("kind of distress"), NATURES[alert.nature]),
            (tr("position"), alert.position),
            (tr("time"), alert.time),
        )
        return tuple((label, fact) for label, fact in facts if fact)


def model_run(task: Task) -> ModelRun:
    conversation, said = Conversation(task), list[Said]()
    while awaited := (exchange := conversation.after(said)).awaited:
        said.append(Said(awaited.script.written, awaited.demand.model if awaited.demand else None))
    return ModelRun(tuple(turn for turn in exchange.turns if turn.attempt == 1), conversation.roles[0])


def other_ways(demand: Demand) -> Translatable:
    """Says which steps are as right as the model's. It is empty if there are none."""
    lines = dict.fromkeys(demand_line(replace(demand, ways=(way,))) for way in demand.ways)
    return separated(" · ", [*lines][1:])


def printed_facts(task: Task) -> Card:
    """Paper has no set's directory, so a card adds the MMSI of a station that may be called by DSC."""
    known = " ".join((*(given.text for given in task.given), *(fact for _, fact in task.facts)))
    called = {
        action.to: demand.called.name or str(demand.called)
        for demand in task.demands.values()
        for way in demand.ways
        for action in demand.steps_of(way).actions
        if action.to not in known
    }
    return (*task.facts, *((tr("MMSI of {station}", station=name), mmsi) for mmsi, name in called.items()))
