"""Makes up the exercises that follow no procedure: dictations, warnings, forecasts and drills."""

from sayagain.training.exercises.author import Author, TypedPart

# About the shares of the German exam's texts.
_SUBJECTS_AT_SEA = (*["distress"] * 6, *["urgency"] * 5, "sighting", "overdue", "warning", "warning", "forecast")
_SUBJECTS_INLAND = (*["distress"] * 3, *["urgency"] * 3, "sighting", "warning", "warning")


def dictation(author: Author) -> list[TypedPart]:
    return _about(author, author.dice.deal(_SUBJECTS_INLAND if author.inland else _SUBJECTS_AT_SEA))


def warning(author: Author) -> list[TypedPart]:
    return _about(author, "warning" if author.inland else author.dice.deal(("warning", "warning", "forecast")))


def drill(author: Author, phrase: str) -> list[TypedPart]:
    return [author.text(author.scene().say(phrase))]


def _about(author: Author, subject: str) -> list[TypedPart]:
    match subject:
        case "distress" | "urgency":
            wording = author.incident(subject).say("dictation_incident")
        case "sighting":
            wording = author.scene("sighting").say("dictation_sighting")
        case "overdue":
            wording = author.uneventful(["pleasure"]).say("dictation_overdue")
        case "warning":
            wording = author.scene("hazard").say("warning")
        case _:
            wording = author.scene().say(subject)
    return [author.text(wording)]
