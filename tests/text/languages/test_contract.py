"""What every language must bring. A new one is tested here as soon as it is in the registry."""

import re

import pytest
from catalogue import PACKAGE

import sayagain
from sayagain.base.spelling import CODE_WORDS
from sayagain.sound.engines import shipped_voices
from sayagain.sound.engines.casts import default_cast
from sayagain.sound.engines.sounds import main_spelling, prescribed_words
from sayagain.text.languages import CODES, INTERNATIONAL, every_language, language_for, with_lenders
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.notation import language_of

for_each = pytest.mark.parametrize("language", every_language(), ids=CODES)


@for_each
def test_its_sample_is_recognised_and_read_with_no_doubt(language):
    assert language_of(language.sample_text) == language.code
    assert sayagain.preview(language.sample_text).warnings == ()


@for_each
def test_it_has_every_word_that_speaking_adds(language):
    assert language.data("spoken")["words"].keys() >= language_for(INTERNATIONAL).data("spoken")["words"].keys()
    assert len(load_vocabulary(language.code).lists["months"]) == 12
    assert len(language.digits()) == 10


@for_each
def test_every_code_word_has_a_respelling_and_a_sound(language):
    words = {main_spelling(word).lower() for word in CODE_WORDS.values()}
    assert words <= language.data("spoken")["respellings"].keys()
    assert words <= prescribed_words(language.code).keys()


@for_each
def test_it_has_a_cast_and_a_stand_in(language):
    cast = default_cast(language.code)
    names = [*cast.stand_ins, *cast.voices]
    assert {shipped_voices()[name].language for name in names} == {language.code}


@for_each
def test_it_borrows_the_international_notations_and_only_from_other_languages(language):
    own, *lenders = with_lenders(language.code)
    assert INTERNATIONAL in (own, *lenders)
    assert set(lenders) <= set(CODES) - {own}


@pytest.fixture(scope="module")
def quoted_in_source():
    source = "\n".join(path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.py"))
    return set(re.findall(r"[\"'<](\w+)(?=[\"'>])", source))


@for_each
def test_each_of_its_patterns_is_sound_and_is_used(language, quoted_in_source):
    for key, value in language.data("notation").items():
        assert key in quoted_in_source
        assert isinstance(value, dict | list) or not re.compile(value).fullmatch(""), key
