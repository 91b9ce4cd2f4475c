from itertools import islice

import pytest

from sayagain.text.languages import CODES
from sayagain.training.marking import Translation, explain, mark_term, mark_translation, terms, translation_of
from sayagain.training.marking.glossary import glossary

TASK = Translation(
    "Ems/DB8123 is aground 3 nm southeast of Fehmarn, no water ingress. A tug is required.",
    "en",
    "de",
    "Ems/DB8123 sitzt 3 sm südöstlich von Fehmarn auf Grund, kein Wassereinbruch. Ein Schlepper wird benötigt.",
)
OWN_WORDS = "Die Ems DB8123 ist drei Seemeilen südöstlich Fehmarn gestrandet und hat keinen Wassereintritt. "
OWN_WORDS += "Sie braucht einen Schlepper."


def term(english):
    return next(each for each in terms() if english in each.words["en"])


@pytest.mark.parametrize("model", [TASK.model, ""])
class TestWithAndWithoutAModel:
    def test_ones_own_words_are_left_to_the_learner(self, model):
        marking = mark_translation(Translation(TASK.source, "en", "de", model), OWN_WORDS)
        assert (marking.result, marking.faults) == ("check", 0)

    def test_a_word_that_does_not_belong_is_never_passed(self, model):
        wrote = TASK.model.replace("Ein Schlepper", "Ein Bananen Schlepper")
        marks = mark_translation(Translation(TASK.source, "en", "de", model), wrote).marks
        assert any("Bananen" in text and is_lit for each in marks if each.wordings for text, is_lit in each.wordings[0])

    @pytest.mark.parametrize(
        ("right", "wrong"),
        [("drei", "zwei"), ("südöstlich", "südwestlich"), ("81", "18")],
    )
    def test_a_figure_or_direction_counts(self, model, right, wrong):
        wrote = TASK.model.replace("3 sm", "drei sm").replace(right, wrong)
        marking = mark_translation(Translation(TASK.source, "en", "de", model), wrote)
        assert (marking.result, marking.faults) == ("wrong", 1)

    def test_the_source_is_no_translation(self, model):
        assert mark_translation(Translation(TASK.source, "en", "de", model), TASK.source).percent < 70

    def test_nothing_written_gets_nothing(self, model):
        assert mark_translation(Translation(TASK.source, "en", "de", model), "").percent == 0


def test_a_lost_negation_is_wrong():
    assert mark_translation(TASK, TASK.model.replace("kein ", "ein ")).result == "wrong"


def test_the_glossary_alone_can_prove_a_literal_translation():
    task = Translation("Motor vessel Tirol/OEKS has engine trouble near Heligoland and requires a tug.", "en", "de")
    wrote = "Motorschiff Tirol/OEKS hat Maschinenschaden nahe Helgoland und benötigt einen Schlepper."
    assert mark_translation(task, wrote).result == "right"


@pytest.mark.parametrize("rules", ["sea", "inland"])
@pytest.mark.parametrize("count", [6, pytest.param(30, marks=pytest.mark.slow)])
def test_the_model_of_an_exercise_has_no_fault(made, rules, count):
    for track in made(count, "translation", 2, 5, settings={"rules": rules}):
        for task in (translation_of(track), translation_of(track, back=True)):
            marking = mark_translation(task, task.model)
            assert (marking.result, bool(marking.marks)) == ("right", True), task


@pytest.mark.parametrize(
    ("english", "wrote", "verdict", "remarks"),
    [
        ("tug", "Schlepper", "right", []),
        ("tug", "der schlepper", "right", []),
        ("fire", "Brand", "right", []),
        ("tug", "Schlpeper", "right", ["spelling: you wrote Schlpeper, it was Schlepper"]),
        ("tug", "Lotse", "wrong", ["you wrote Lotse, it was Schlepper"]),
        ("tug", "tug", "wrong", ["you wrote tug, it was Schlepper"]),
        ("tug", "", "missing", []),
    ],
)
def test_a_term(english, wrote, verdict, remarks):
    [marked] = mark_term(term(english), "de", wrote).marks
    assert (marked.verdict, [str(explain(each)) for each in marked.differences]) == (verdict, remarks)


def test_every_synonym_of_every_term_is_right_and_the_next_term_is_not():
    for language in CODES:
        for each, other in zip(terms(), islice(terms(), 40, None), strict=False):
            assert all(mark_term(each, language, word).percent == 100 for word in each.words[language]), each.name
            assert mark_term(each, language, other.words[language][0]).percent == 0, each.name


def test_the_glossary_is_whole():
    for each in glossary().values():
        assert (all if each.is_drilled else any)(each.words[language] for language in CODES), each.name
        assert each.near in {"", *glossary()} - {each.name}, each.name
        assert {part for part in each.parts if not part[0].isdigit()} <= glossary().keys() - {each.name}, each.name


@pytest.mark.parametrize(
    "english",
    [
        "sharp lookout",
        "superstructure",
        "whistle buoy",
        "rocket",
        "traffic separation",
        "swell",
        "drizzle",
        "heart attack",
        "buoyage",
        "fishing gear",
        "true course",
        "true bearing",
        "local time",
    ],
)
def test_the_exams_vocabulary_is_drilled(english):
    assert any(english in word for each in terms() for word in each.words["en"])
