import pytest
from playwright.sync_api import expect
from web_page import downloaded


def test_the_card_is_named_and_written_in_the_pages_language(client):
    card = client.ask("/api/procedure-card", {"rules": "inland", "boat": "GMS Möwe/DC6580", "reader": "de"}).json
    assert card["name"] == "Sprechfunktafel binnen Moewe.html"
    assert all(text in card["html"] for text in ("Absender", "Möwe", "Sicherheitsmeldung"))


@pytest.mark.parametrize(
    ("body", "field"), [({"rules": "lake"}, "rules"), ({"rules": "./school"}, "rules"), ({"boat": "Tern/1"}, "from")]
)
def test_a_bad_order_is_refused_by_its_field(client, body, field):
    assert list(client.ask("/api/procedure-card", body).faults) == [field]


def test_the_message_view_saves_the_chosen_rulebooks_card_with_my_boat(view):
    page = view("preview")
    page.get_by_text("My boat", exact=True).click()
    page.fill("#boat [name=name]", "Seeschwalbe")
    expect(page.locator("#boat-name")).to_have_text("Seeschwalbe")
    page.select_option("#message [name=rules]", "inland")
    name, content = downloaded(page, page.locator("#procedure-card button"))
    assert name == "Procedure card inland Seeschwalbe.html"
    assert all(text in content.decode() for text in ("Addressee", "Sierra Echo Echo Sierra", "kommen"))
