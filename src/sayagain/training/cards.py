"""A card tells a learner the facts of a call that is theirs to make."""

from sayagain.base.locale import Translatable, by_language, tr
from sayagain.text.message import Message
from sayagain.text.procedures import load_rulebook
from sayagain.text.script import Script

Card = tuple[tuple[Translatable, str], ...]
"""A card lists each fact with its label. A fact may be `Translatable` too."""


def facts_card(message: Message, task: str = "") -> Card:
    """Lists the call's stations and figures. If the task has named the station to call, the learner decides that."""
    is_named = bool(message.to and message.to.name and message.to.name in task)
    facts = (
        (tr("You are"), message.sender),
        (tr("You call"), None if is_named else message.to),
        (tr("About"), message.casualty),
        (tr("Position"), message.position),
        (tr("Time"), message.time),
        (tr("Channel"), message.channel),
    )
    return tuple((label, str(value)) for label, value in facts if value)


def full_card(script: Script) -> Card:
    """Lists all of the call except the frame of its procedure."""
    message = script.message
    content = " ".join(f"{text.rstrip('.')}." if text[-1].isalnum() else text for text in _prose(message))
    procedure = ((tr("Procedure"), title_of(script)),) * bool(message.procedure)
    return (*procedure, *facts_card(message), *((tr("You say"), content),) * bool(content))


def title_of(script: Script) -> str:
    """Gives the title of the call's procedure, or else its name."""
    titles = load_rulebook(script.settings.rules).procedures.get(script.message.procedure, {}).get("title")
    return by_language(titles) if titles else script.message.procedure


def _prose(message: Message) -> list[str]:
    return [text for text in (message.text, message.assistance, message.details) if text]
