"""Works the page's set through its controls, in any language."""

from collections.abc import Mapping
from typing import Any

from playwright.sync_api import Locator, Page, expect


def set_in(within: Page | Locator) -> Locator:
    return within.locator(".radio-set:visible")


def key(within: Page | Locator, name: str) -> Locator:
    return set_in(within).locator(f'[data-key="{name}"]')


def put_away(within: Page | Locator) -> None:
    """The browser remembers it, so that only the words are marked from now on."""
    within.locator(".put-away:visible").click()


def operate(within: Page | Locator, steps: Mapping[str, Any], *, by_touch: bool = False) -> None:
    """Performs `steps`, as `Sitter.model_steps` gives them. The turn is not handed in."""
    radio = set_in(within)

    def press(*names: str) -> None:
        for name in names:
            key(within, name).tap() if by_touch else key(within, name).click()

    def edit(field: str, value: object) -> None:
        radio.locator(f"[data-edits={field}]").select_option(str(value))

    for action in steps.get("actions", ()):
        kind = action["kind"]
        if kind == "reset":
            press("switch", "switch")
        elif kind in ("read", "acknowledge"):
            press("memory", "read", "memory" if kind == "read" else kind)
        elif kind == "alert":
            if key(within, "distress").is_visible():
                press("memory")  # which closes the cover
            press("cover")
            edit("nature", action.get("nature", "undesignated"))
            hold_distress(within, by_touch=by_touch)
        else:
            press("dsc")
            edit("kind", kind)
            if to := action.get("to"):
                is_listed = radio.locator(f'[data-edits=station] [value="{to}"]').count()
                edit("station", to if is_listed else "")
                if not is_listed:
                    radio.locator("[data-edits=mmsi]").fill(to)
            if kind in ("all-ships", "individual"):
                edit("priority", action.get("priority", "routine"))
            if action.get("channel"):
                edit("channel", action["channel"])
            press("send")
    if "channel" in steps:
        radio.locator("[data-tunes]").select_option(str(steps["channel"]))
    if "power_w" in steps and radio.locator(".set-power").text_content() != f"{steps['power_w']} W":
        press("power")


def hold_distress(within: Page | Locator, *, by_touch: bool = False) -> None:
    """Holds the uncovered key until it has sent."""
    distress = key(within, "distress")
    page = distress.page
    distress.hover()
    if by_touch:
        box, screen = distress.bounding_box(), page.context.new_cdp_session(page)
        assert box
        finger = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
        screen.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [finger]})
    else:
        page.mouse.down()
    expect(set_in(within).locator("[data-menu=dsc]")).to_be_hidden()
    if by_touch:
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    else:
        page.mouse.up()
