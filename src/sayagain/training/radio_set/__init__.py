"""The steps at the set: what a call demands of it, what the learner did there, and how that is marked."""

from sayagain.training.radio_set.demand import Asks, Demand, demand_of
from sayagain.training.radio_set.marking import hint_for, mark_steps
from sayagain.training.radio_set.natures import natures_in
from sayagain.training.radio_set.panel import Received, panel_json, received_in
from sayagain.training.radio_set.steps import Action, Steps
from sayagain.training.radio_set.words import demand_line, demand_told, steps_line

__all__ = [
    "Action",
    "Asks",
    "Demand",
    "Received",
    "Steps",
    "demand_line",
    "demand_of",
    "demand_told",
    "hint_for",
    "mark_steps",
    "natures_in",
    "panel_json",
    "received_in",
    "steps_line",
]
