"""No word is added, doubled or lost, and no sign between figures vanishes."""

import re

from hypothesis import assume, given
from hypothesis import strategies as st
from runs import short_and_long
from shorthand import plain, script

from sayagain.text.items import Date, Literally, Position, Quantity, Time
from sayagain.text.languages.characters import CHARACTERS

# Among them, those that a notation may want to take in.
WORDS = {
    "en": "our call sign is the number MMSI channel channels until through hours at on and or position we buoy over",
    "de": "mein Rufzeichen ist lautet der Nummer MMSI Kanal Kanäle zum um am auf und oder Position wir haben Tonne rot",
}
NOTATIONS = ["DK2210", "211000120", "16", "3", "0845", "0845 UTC", "12 kn", "54-10N 012-05E", "3 May", "045°", "X-Ray"]
CALL_SIGN_OF_WORDS = re.compile(r"(?i)(sign|rufzeichen)( ist?| lautet)? ((?-i:[A-Z]{3,5})\b|[a-z]{2,3} \d{4})")
THEIR_WORDS = {
    "en": "degrees minutes north east utc knots of may third sixteenth",
    "de": "may grad minuten nord ost utc knoten mai drei zwölf sechzehn fünfundvierzig dritter dritte dritten "
    "sechzehnter sechzehnte sechzehnten foxtrot",
}


@st.composite
def sentences(draw):
    language = draw(st.sampled_from(list(WORDS)))
    word, notation = st.sampled_from(WORDS[language].split()), st.sampled_from(NOTATIONS)
    return language, draw(st.lists(st.one_of(word, word, notation), min_size=1, max_size=9))


@short_and_long(quick=150, slow=1500)
@given(sentences(), st.sampled_from([str, str.upper, str.lower]))
def test_each_word_is_said_once_and_none_is_added(sentence, cased):
    language, parts = sentence
    assume(not CALL_SIGN_OF_WORDS.search(cased(" ".join(parts))))
    said = plain(script(cased(" ".join(parts)), language=language, style="on-air").text).split()
    pool = WORDS[language].lower().split()
    assert [word for word in said if word in pool] == [part.lower() for part in parts if part not in NOTATIONS]
    assert said.count("x-ray") == parts.count("X-Ray")
    assert {word for word in said if word not in pool and word not in CHARACTERS} <= set(THEIR_WORDS[language].split())


FIGURES = st.from_regex(r"[0-9]{1,4}", fullmatch=True)
SIGNS = st.sampled_from([*"-–/:.,+×x=&%#", " - ", " / ", " -", "..", ";", "*", "°"])


@short_and_long(quick=200, slow=2000)
@given(
    st.sampled_from(["", "at ", "depth ", "wind NW ", "buoy "]),
    FIGURES,
    SIGNS,
    FIGURES,
    st.sampled_from(["", " m", " UTC"]),
    st.sampled_from(["en", "de"]),
)
def test_a_sign_between_figures_is_heard_or_belongs_to_a_notation(before, left, sign, right, after, language):
    written = f"{before}{left}{sign}{right}{after}"
    with_sign, without = (
        script(text, language=language, style="on-air") for text in (written, before + left + right + after)
    )
    at = len(before + left) + (sign[0] == " ")
    holder = next(item for item in with_sign.items if item.start <= at < item.end)
    is_thousands = isinstance(holder, Quantity) and len(right) == 3 and sign in ".,"
    is_one_by_one = isinstance(holder, Literally) and re.fullmatch(r"\d-\d", left + sign + right)
    is_its_own = isinstance(holder, Time | Date | Position) or is_thousands or is_one_by_one
    assert is_its_own or with_sign.text != without.text
    if sign.strip() in "-–" and not is_its_own:
        assert re.search(r"\b(to|minus|hyphen|bis|Bindestrich)\b", with_sign.text) or sign == " - "
