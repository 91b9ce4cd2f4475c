"""Fresh calls as the exam asks for them, each said once rightly and once with one thing changed."""

import random
from dataclasses import asdict, dataclass, replace
from itertools import count

from sayagain.base.spelling import CODE_WORDS
from sayagain.text.compose import compose
from sayagain.text.languages import language_for
from sayagain.text.message import Message, Station
from sayagain.text.script import Script
from sayagain.text.settings import Settings
from sayagain.training.exercises import Plan, exercises

RULES = {"en": "sea", "de": "inland"}
# Seven, so that the six speakers of a cast each get all of them in turn.
PROCEDURES = ("distress", "urgency", "routine", "distress-ack", "safety", "distress", "radio-check")
_CHANGES = ("digit", "letter", "element", "digit", "element")


@dataclass(frozen=True)
class Case:
    expected: Script
    said: Script
    change: str = ""
    """What was changed, such as "digit: Five for Nine". Empty for a right call."""


def pairs(language, seed):
    """Without end: a right call, and the same call changed."""
    for number in count():
        script = _call(language, PROCEDURES[number % len(PROCEDURES)], 1000 * seed + number)
        draw = random.Random(f"{seed} {number}")
        yield Case(script, script), _changed(script, _CHANGES[number % len(_CHANGES)], draw)


def stored(script):
    return {"message": asdict(script.message), "language": script.language}


def restored(data):
    fields = {name: Station(**value) if isinstance(value, dict) else value for name, value in data["message"].items()}
    return _composed(Message(**fields), data["language"])


def _composed(message, language):
    return compose(message, Settings(rules=RULES[language], style="on-air", language=language))


def _call(language, procedure, seed):
    track = next(exercises(Plan("speak", 2, seed, {"rules": RULES[language]}, procedures=(procedure,)))).track
    (model,) = (part for part in track.parts if isinstance(part, Script) and not part.message.narrator)
    return _composed(model.message, language)


def _changed(script, kind, draw):
    changes = {"digit": _other_word, "letter": _other_word, "element": _without_element}
    phrases, change = changes[kind](script, kind, draw) or _without_element(script, "element", draw)
    return Case(script, replace(script, phrases=tuple(phrases)), change)


def _other_word(script, kind, draw):
    """One word, in one place: where the call says it twice, the other stays right."""
    known = list(language_for(script.language).digits() if kind == "digit" else CODE_WORDS.values())
    places = [
        (i, j)
        for i, phrase in enumerate(script.phrases)
        for j, word in enumerate(phrase.words)
        if word.role in ("figure", "letter") and word.text in known
    ]
    if not places:
        return None
    i, j = draw.choice(places)
    phrases, words = list(script.phrases), list(script.phrases[i].words)
    old = words[j].text
    words[j] = replace(words[j], text=draw.choice([word for word in known if word != old]))
    phrases[i] = replace(phrases[i], words=tuple(words))
    return phrases, f"{kind}: {words[j].text} for {old}"


def _without_element(script, _kind, draw):
    """What a recogniser might fill in by itself: one of three signal words, the closing, the position or the MMSI."""
    phrases = script.phrases
    choices = {"the closing": {len(phrases) - 1}}
    if len({phrase.words for phrase in phrases[:3]}) == 1 and phrases[0].words[0].role == "signal":
        choices["one of three signal words"] = {0}
    for kind in ("position", "mmsi"):
        if items := [at for at, item in enumerate(script.items) if item.kind == kind]:
            choices[f"the {kind}"] = {at for at, phrase in enumerate(phrases) if items[-1] in phrase.items}
    name = draw.choice(sorted(choices))
    return [phrase for at, phrase in enumerate(phrases) if at not in choices[name]], f"element: without {name}"
