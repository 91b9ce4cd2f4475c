import pytest

from sayagain.text.languages.translating import translation_language


@pytest.mark.parametrize(("code", "into"), [("en", "de"), ("de", "en"), ("nl", "en")])
def test_traffic_is_translated_between_the_international_language_and_a_national_one(code, into):
    assert translation_language(code) == into
