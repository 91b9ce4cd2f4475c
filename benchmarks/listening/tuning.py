"""Finds the clearest take of each figure, code word and signal word, and writes it into the voice's file.

Of many candidates, those are kept that are free of faults and fit the melody of a group: level within it, falling at
its end. The listener then hears them in noise, in random order, and the one that it is surest of wins.
"""

import itertools
import json
import random
import tomllib
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

import numpy as np

from listening import acoustics, scoring
from listening.listener import WINDOW_S
from listening.speakers import cast
from sayagain.engines.catalogue import find_voice
from sayagain.engines.pico import reading
from sayagain.engines.sounds import prescribed_words, stands_alone
from sayagain.engines.units import Unit
from sayagain.engines.voice import Take
from sayagain.files import write_whole
from sayagain.pcm import SAMPLE_RATE_HZ
from sayagain.reporter import Reporter
from sayagain.script import Word
from sayagain.shipped import shipped
from sayagain.synthesis.cast import speaker_of
from sayagain.synthesis.ready_voices import ReadyVoices
from sayagain.synthesis.studio import synthesise

_CANDIDATES = tomllib.loads(Path(__file__).with_name("candidates.toml").read_text(encoding="utf-8"))
_CARRIERS = {
    "": ("in-list", "clause", "call", "address", "in-quote", "list-start"),
    ".": ("clause", "call", "sentence", "in-list", "list-end", "quote-end"),
}
_PROSE = {
    "en": ("we are taking on water and need a pump", "in position", "minutes north", "keep a sharp lookout"),
    "de": ("wir haben Wassereinbruch und brauchen eine Pumpe", "auf Position", "Minuten Nord"),
}
# Round by round: how many candidates of a word the listener hears, and the ratio of speech to noise in dB.
_ROUNDS = {"piper": ((4, 4), (3, 12), (2, 40), (2, 40)), "pico": ((9, 40), (9, 40), (4, 15), (3, 40), (2, 40), (2, 15))}
_GAP = np.zeros(SAMPLE_RATE_HZ // 8)
_SEMITONE_COST = 0.04  # in the listener's log probability


@dataclass(eq=False)
class _Candidate:
    unit: Unit
    take: Take
    clip: np.ndarray
    off_semitones: float = 0.0
    heard: list = field(default_factory=list)

    @property
    def merit(self):
        return (np.mean(self.heard) if self.heard else 0) - _SEMITONE_COST * self.off_semitones


def tune(name, listener, seed, tries, only=()):
    """`tries` is the number of Piper's takes for a figure or code word. The rarer words get half as many."""
    voice, ready, draw = find_voice(name), ReadyVoices(Reporter()), random.Random(seed)

    def say(member, unit, take):
        speaker = speaker_of(replace(voice, takes={unit.text: take}), member)
        return synthesise(ready.synthesiser(*ready.prepare(replace(speaker.voice, takes={}))), speaker, unit)

    prose = [tuple(Word(word, "prose", voice.language) for word in text.split()) for text in _PROSE[voice.language]]
    usual_hz = acoustics.median_pitch_hz(say({}, Unit(words, ",", voice.language), Take()) for words in prose)
    fields = {}
    for unit in _units(voice, only):
        made = [_Candidate(unit, take, say({}, unit, take)) for take in _takes(voice, unit, tries, draw)]
        for candidate in made * (voice.engine == "piper"):  # Pico's melody is the same for each
            candidate.off_semitones = _off_melody(candidate, usual_hz)
        fields[unit.text + unit.ending] = [candidate for candidate in made if not _is_faulty(candidate)] or made
    # A take has to be clear in every part that the voice plays.
    members = itertools.cycle([part.member for part in cast() if part.member["voice"] == name] or [{}])
    for (count, noise_db), member in zip(_ROUNDS[voice.engine], members, strict=False):
        fields = {key: sorted(own, key=lambda c: -c.merit)[:count] for key, own in fields.items()}
        rivals = [candidate for own in fields.values() if len(own) > 1 for candidate in own]
        for candidate in rivals:
            candidate.clip = say(member, candidate.unit, candidate.take)
        _hear(rivals, listener, voice.language, noise_db, draw)
    best = {key: max(own, key=lambda c: c.merit) for key, own in fields.items()}
    _save(name, {**(voice.takes if only else {}), **{key: candidate.take for key, candidate in best.items()}})
    for key, c in sorted(best.items(), key=lambda entry: entry[1].merit)[:12]:
        print(f"Among the least clear: {key} {c.take.say} {np.round(c.heard, 2)}, {c.off_semitones:.1f} semitones off")


def _units(voice, only):
    words = [word for word in prescribed_words(voice.language) if stands_alone(Word(word, "letter"))]
    words += reading()["languages"][voice.language].get("like_figures", []) if voice.engine == "pico" else []
    for word, ending in itertools.product(only or words, _CARRIERS):
        if voice.engine == "piper" or word in _CANDIDATES["pico"][voice.language]:
            yield Unit((Word(word, "letter", voice.language),), ending, voice.language)


def _takes(voice, unit, tries, draw):
    others = _CANDIDATES[voice.engine].get(voice.language, {}).get(unit.text, [])
    if voice.engine == "pico":
        return [Take(**other) if isinstance(other, dict) else Take(other) for other in others]
    if unit.text not in scoring.hint(voice.language).split():
        tries //= 2
    ways = itertools.cycle(itertools.product(_CARRIERS[unit.ending], ["", *others]))
    return [Take(*next(ways)[::-1], seed=draw.randrange(1000)) for _ in range(tries + 3 * len(others))]


def _is_faulty(candidate):
    clip = candidate.clip
    too_long = acoustics.babbles(clip, candidate.unit.text)
    return max(acoustics.edges_db(clip)) > -30 or acoustics.has_click(clip) or too_long


def _off_melody(candidate, usual_hz):
    """Within a group the voice stays at its usual pitch. At the end it starts there, and falls by three semitones."""
    track = 12 * np.log2(acoustics.pitch_track_hz(candidate.clip) / usual_hz)
    if len(track) < 6:  # a whisper or a creak
        return 12.0
    start, end = np.median(track[: len(track) // 2]), np.median(track[-(len(track) // 3) :])
    return float(abs(start) + (max(end + 3, 0) if candidate.unit.ending else abs(end)))


def _hear(candidates, listener, language, noise_db, draw):
    # The listener is told all the words, or a take would be judged by whether its word had just been heard.
    hint = scoring.hint(language)
    hint = " ".join([*sorted({c.unit.text for c in candidates} - set(hint.split())), hint])
    draw.shuffle(candidates)
    noise = np.random.default_rng(draw.randrange(2**32))
    while candidates:
        ends = np.cumsum([len(c.clip) + len(_GAP) for c in candidates]) / SAMPLE_RATE_HZ
        count = np.searchsorted(ends, WINDOW_S - 3)
        batch, candidates = candidates[:count], candidates[count:]
        batch = batch[-2:] + batch  # the listener is unsure of its first words, so they do not count
        sound = np.concatenate([part for c in batch for part in (_GAP, c.clip)])
        sound += noise.normal(0, sound.std() * 10 ** (-noise_db / 20), len(sound))
        logs = listener.confidence(sound, language, hint, [c.unit.text for c in batch])
        for candidate, log in zip(batch[2:], logs[2:], strict=True):
            candidate.heard.append(log)


def _save(name, takes):
    path = shipped("voices") / f"{name}.toml"
    lines = ["", "# Written by: python benchmarks/listen.py --tune " + name, "[takes]"]
    for key, take in takes.items():
        changed = {part: value for part, value in asdict(take).items() if value != getattr(Take(), part)}
        recipe = ", ".join(f"{part} = {json.dumps(value, ensure_ascii=False)}" for part, value in changed.items())
        lines.append(f'"{key}" = {{ {recipe} }}'.replace("{  }", "{}"))
    head = path.read_text(encoding="utf-8").partition("\n# Written by")[0]
    write_whole(path, head + "\n".join(lines) + "\n")
