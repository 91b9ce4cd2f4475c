"""The tables of the benchmark. Each function prints one, and returns whether a goal was missed."""

import random
import shutil
from itertools import pairwise

from measuring import Table

from listening import acoustics, clips, material
from listening.scoring import Score
from listening.speakers import Part, Plain, cast, measured
from sayagain.settings import CHOICES, Settings

STYLES = CHOICES["style"]
DEFAULT = Part("en")
_GRADED = "steadily harder; good within 2 points of off; bad 30 to 70 %"


def voices(hearing, options):
    """Figures and letters misheard, with the radio off."""
    table = Table("Voice", *STYLES, "Commonest confusions", "Goal")
    for part in _chosen(measured(), options):
        most = 0.5 if part == DEFAULT else 2
        scores = [hearing.symbols(part, options.symbols, style=style) for style in STYLES]
        goal = table.goal(f"at most {most} %", all(score.percent <= most for score in scores))
        table.row(part, *scores, sum(scores, Score()).commonest(), goal)
    return table.missed


def plain(hearing, options):
    """The same figures and letters, given plainly to the engines."""
    table = Table("Engine", "Language", "on-air", "Commonest confusions")
    piper = DEFAULT.member["voice"]
    engines = [Plain("en", piper), Plain("en", piper, word_by_word=True), Plain("de", "pico-de")]
    engines += [Plain(language, "eSpeak NG") for language in ("en", "de") if shutil.which("espeak-ng")]
    for engine in _chosen(engines, options):
        score = hearing.symbols(engine, options.symbols, style="on-air")
        table.row(engine, engine.language, score, score.commonest())
    return False


def prose(hearing, options):
    """Words of prose misheard."""
    return _against_plain(hearing, options, material.prose)


def reports(hearing, options):
    """Words misheard in the reports of the practice exercises."""
    return _against_plain(hearing, options, material.reports)


def unseen(hearing, options):
    """Words misheard in German sentences on which nothing was tuned."""
    return _against_plain(hearing, options, material.unseen, languages=("de",))


def _against_plain(hearing, options, source, languages=("en", "de")):
    table = Table("Voice", *STYLES, "Plain engine, whole sentences", "Goal")
    firsts = {part.member["voice"]: part for part in reversed(measured()) if part.language in languages}
    for part in _chosen(reversed(firsts.values()), options):
        scores = [hearing.prose(part, options.words, source, style=style) for style in STYLES]
        whole = hearing.prose(Plain(part.language, part.member["voice"]), options.words, source, style="on-air")
        is_no_worse = all(score.percent <= whole.percent for score in scores)
        goal = table.goal("no worse", is_no_worse) if part in cast() else ""
        table.row(part.member["voice"], *scores, whole, goal)
    return table.missed


def faults(hearing, options):
    """Short clips with babble, a cut or a click."""
    kinds, parts = ("babble", "cut off", "click"), measured()
    table = Table("Voice", "Clips", *kinds, "Goal")

    def row(speaker, phrases, made, goal, rate=1.0):
        found = clips.faults(phrases, made, rate)
        cells = [f"{len(found[kind])} {', '.join(found[kind][:3])}".strip() for kind in kinds]
        table.row(speaker, len(made), *cells, goal and table.goal(goal, not any(found.values())))

    for part in _chosen(parts, options):
        phrases = clips.short_phrases(random.Random(f"{hearing.seed} {part}"), part.language, options.clips)
        row(part, phrases, clips.clips_of(part, phrases, hearing.studio), "none", part.member.get("rate", 1.0))
    for engine in _chosen([Plain("en", DEFAULT.member["voice"], word_by_word=True)], options):
        phrases = clips.short_phrases(random.Random(f"{hearing.seed} {DEFAULT}"), "en", options.clips)
        row(engine, phrases, clips.plain_clips_of(engine, phrases), "")
    return table.missed


def stations(hearing, options):
    """What tells the parts of the cast apart, in on-air prose."""
    table = Table("Voice", "Median pitch", "Words a minute")
    for part in _chosen(cast(), options):
        scripts = material.prose(random.Random(hearing.seed), Settings(language=part.language, style="on-air"), 100)
        sounds = [passage.sound for passage in part.say(scripts, hearing.studio)]
        rate = sum(len(script.text.split()) for script in scripts) / sum(map(acoustics.seconds, sounds)) * 60
        table.row(part, f"{acoustics.median_pitch_hz(sounds):.0f} Hz", f"{rate:.0f}")
    return False


def grades(hearing, options):
    """Figures and letters misheard over the radio, in the on-air style."""
    table = Table("Voice", "Band", *options.grades, "Commonest confusions", "Goal")
    for part in _chosen([DEFAULT, Part("de")], options):
        for band in options.band or (CHOICES["band"] if part == DEFAULT else ["vhf"]):
            scores = {
                grade: hearing.symbols(part, options.symbols, style="on-air", radio=grade, band=band)
                for grade in options.grades
            }
            goal = ""
            if tuple(scores) == CHOICES["radio"]:
                goal = table.goal(_GRADED, _is_graded({grade: s.percent for grade, s in scores.items()}))
            table.row(part, band, *scores.values(), sum(scores.values(), Score()).commonest(), goal)
    return table.missed


def hemispheres(hearing, options):
    """North, south, east and west misheard in positions, in the on-air style."""
    on = [grade for grade in options.grades if grade in ("off", "good")]
    table = Table("Voice", *on, "Commonest confusions")
    for part in _chosen([DEFAULT, Part("de")], options):
        scores = [hearing.hemispheres(part, options.symbols // 5, style="on-air", radio=grade) for grade in on]
        table.row(part, *scores, sum(scores, Score()).commonest())
    return False


def _is_graded(percent):
    harder = all(percent[one] < percent[other] for one, other in pairwise(("good", "fair", "poor", "bad")))
    clear = max(percent["excellent"], percent["good"]) <= percent["off"] + 2
    return harder and clear and 30 <= percent["bad"] <= 70


def _chosen(speakers, options):
    return [speaker for speaker in speakers if not options.only or any(text in str(speaker) for text in options.only)]


SECTIONS = {
    section.__name__: section
    for section in (voices, plain, prose, reports, unseen, faults, stations, grades, hemispheres)
}
