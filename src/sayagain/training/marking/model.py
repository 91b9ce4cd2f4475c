"""The model holds all that an answer is read and marked against."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache

from sayagain.text.items import Break, Name, Words
from sayagain.text.languages import INTERNATIONAL, LanguageCode
from sayagain.text.languages.vocabulary import Vocabulary, load_vocabulary
from sayagain.text.script import Script
from sayagain.training.marking.expected import ScriptFacts
from sayagain.training.marking.facts import NAME, Expected, Meaning, Meanings
from sayagain.training.marking.frames import structured
from sayagain.training.marking.tokens import Token, spelling_of


class Model:
    def __init__(self, scripts: Mapping[int, Script], into: LanguageCode | None = None) -> None:
        """`scripts` are by their index in the track. With `into`, only that language's words for them are right."""
        self.scripts = scripts
        self.facts: list[Expected] = []
        self.forms: dict[str, list[Meanings]] = defaultdict(list)
        """This holds what each spelling means that the message has, or that abbreviates one of its words."""
        self.tokens: list[Token] = []
        """These are the message's words."""
        self.other_senses: dict[str, list[Meaning]] = defaultdict(list)
        self.companions: set[str] = set()
        self.types: set[str] = set()
        """The stations' types may be said with their names, even where the template leaves them out."""
        self.allowed: set[str] = set()
        """The learner's task has facts with these keys, so adding one is no fault."""
        self.languages = [into] if into else _languages(list(scripts.values()))
        for part, script in scripts.items():
            self._add(part, script, is_translated=into not in (None, script.language))

    def _add(self, part: int, script: Script, *, is_translated: bool) -> None:
        read = ScriptFacts(script, part)
        facts, companions = structured(read.facts, script)
        first_clause = self.facts[-1].clause + 1 if self.facts else 0
        spelled = {index for phrase in script.phrases if phrase.is_repetition for index in phrase.items}
        for fact in facts:
            fact.clause += first_clause
            fact.is_spelled = isinstance(script.items[fact.items[0]], Name) and fact.items[0] in spelled
        self.facts += facts
        self.companions |= companions
        for key, senses in read.other_senses.items():
            self.other_senses[key] += senses
        forms = read.values if is_translated else read.words | read.values
        for language in () if is_translated else self.languages:
            for short, long in _abbreviations(load_vocabulary(language, script.settings.vocabulary)):
                if long in forms:
                    self._note(short, forms[long])
        for spelling, meanings in forms.items():
            self._note(spelling, meanings)
        for station in filter(None, (script.message.sender, script.message.to, script.message.casualty)):
            self.types.add(spelling_of(station.type))
        self.tokens += [] if is_translated else read.tokens

    def _note(self, spelling: str, meanings: Meanings) -> None:
        if spelling and meanings not in self.forms[spelling]:
            self.forms[spelling].append(meanings)

    @property
    def subjects(self) -> int:
        """Counts what the clauses may be about: each message, each name or vessel that opens one, and each heading."""
        openers = {fact.clause: fact for fact in reversed(self.facts) if not (fact.is_optional or fact.is_frame)}
        vocabulary = load_vocabulary(self.languages[0])
        names = {
            fact.text
            for fact in openers.values()
            if fact.group in (NAME, "craft") or fact.key == "vessel" or vocabulary.has(fact.text, "vessel_types")
        }
        headings = sum(
            isinstance(item, Break) and item.mark == ":" and any(a <= item.start < b for _, a, b in script.sources)
            for script in self.scripts.values()
            for item in script.items
        )
        return max(len(self.scripts), len(names), headings)


def _languages(scripts: Sequence[Script]) -> list[LanguageCode]:
    """Returns the languages of the messages' words, with that of the longest message first."""
    longest_first = sorted(scripts, key=lambda script: -len(script.written))
    spoken = [item.language for script in scripts for item in script.items if isinstance(item, Words)]
    return list(dict.fromkeys([*(script.language for script in longest_first), *spoken])) or [INTERNATIONAL]


@cache
def _abbreviations(vocabulary: Vocabulary) -> list[tuple[str, str]]:
    """Returns the spelling of each abbreviation that the reader of messages knows, and that of what it stands for."""
    tables = vocabulary.tables
    pairs = [(short, each.say) for short, each in vocabulary.abbreviations.items()]
    pairs += [*tables["prefixes"].items(), *tables["inland_prefixes"].items()]
    pairs += [(short, long) for short, both in tables["units"].items() for long in both]
    return [(spelling_of(short), spelling_of(long)) for short, long in pairs]
