"""What lies behind the text of a Word document."""

from xml.etree.ElementTree import Element

from sayagain.lessons.formats.archive import attribute, local
from sayagain.lessons.formats.colours import BLACK, WHITE, Colour, from_hex

_NAMED = {"white": WHITE, "lt1": WHITE, "bg1": WHITE, "window": WHITE, "black": BLACK}


def page_background(document: Element) -> Colour | None:
    return from_hex(attribute(document.find("{*}background"), "color")) or WHITE


def shaded(background: Colour | None, *shadings: Element | None) -> Colour | None:
    """Returns the colour that results when the first shading that is set covers `background`. A highlight is one."""
    shading = next((each for each in shadings if each is not None), None)
    pattern, fill = attribute(shading, "val", "clear"), attribute(shading, "fill", "auto")
    if shading is None or pattern in ("nil", "none") or (pattern, fill) == ("clear", "auto"):
        return background
    if local(shading.tag) == "highlight":
        return _NAMED.get(pattern)
    return from_hex({"clear": fill, "solid": attribute(shading, "color")}.get(pattern, ""))


def box_background(background: Colour | None, shape: Element) -> Colour | None:
    """Returns the background of a text box, in the present form or in the older VML."""
    if local(shape.tag) != "wsp":
        name = shape.get("fillcolor", "white").partition(" ")[0]
        return background if shape.get("filled") in ("f", "false") else _NAMED.get(name) or from_hex(name)
    if shape.find("{*}spPr/{*}noFill") is not None:
        return background
    fill = shape.find("{*}spPr/{*}solidFill/*")
    if fill is None or len(fill):  # the theme's, a gradient, or one that is lightened or darkened
        return None
    return _NAMED.get(attribute(fill, "val")) or from_hex(attribute(fill, "val"))
