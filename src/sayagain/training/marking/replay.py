"""One marked value, to be heard again without the words around it."""

from collections.abc import Sequence
from dataclasses import replace

from sayagain.text.items import CallSign, Item, Name
from sayagain.text.script import Script
from sayagain.text.spoken import verbalize


def said_alone(script: Script, indices: Sequence[int], kind: str) -> Script:
    """Says a mark's value once, and spells a name if it was spelled. `indices` and `kind` are the mark's."""
    items = tuple(_alone(script, index, kind) for index in indices)
    is_spelled = any(item.emphasis == "always" for item in items)
    settings = script.settings if is_spelled else replace(script.settings, style="on-air")
    return replace(script, items=items, phrases=verbalize(items, settings), alert=None)


def _alone(script: Script, index: int, kind: str) -> Item:
    item = replace(script.items[index], emphasis="never")
    if isinstance(item, Name) and kind == CallSign.kind:
        return CallSign(text=item.call_sign, start=item.start, end=item.end, language=item.language, emphasis="never")
    if isinstance(item, Name) and kind == Name.kind:
        is_spelled = any(phrase.is_repetition and index in phrase.items for phrase in script.phrases)
        return replace(item, call_sign="", labelled=False, emphasis="always" if is_spelled else "never")
    return item
