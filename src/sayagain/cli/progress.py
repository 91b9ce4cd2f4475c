"""Prints what the learner's history shows."""

from sayagain.base.json_forms import Json
from sayagain.base.locale import by_language, in_language, separated, tr
from sayagain.base.locale.system import reader_language
from sayagain.cli.listing import print_json, print_table
from sayagain.cli.terminal import tell

_SHOWN_ATTEMPTS = 10


def show_progress(progress: Json) -> None:
    """Shows all that the call `progress` gives."""
    show_scores(progress)
    print()
    tell(by_language(progress["learner"]["path_title"]))
    states = {"done": tr("done"), "open": tr("open"), "locked": tr("later")}
    units = [
        (str(number), by_language(unit["title"]), tr("next") if unit["is_current"] else states[unit["state"]])
        for number, unit in enumerate(progress["units"], 1)
    ]
    print_table(("--unit", tr("Unit"), ""), units)
    print()
    columns = ("title", "verdict", "evidence")
    skills = [(skill["name"], *(by_language(skill[column]) for column in columns)) for skill in progress["skills"]]
    print_table(("--skill", tr("Skill"), "", ""), skills)
    tell(by_language(progress["caution"]))
    if official := progress["official"]:
        print()
        tell(tr("Official texts: {summary}", summary=by_language(official["summary"])))
        if not official["count"]:
            tell(separated(" ", (by_language(official["source"]), official["address"])))
            tell(tr("Add them with: sayagain quiz --official-texts FILE"))
    print()
    for line in progress["today"]["lines"]:
        tell(by_language(line))
    tell(tr("Today's sitting is done.") if progress["today"]["is_done"] else tr("Begin with: sayagain quiz --today"))


def print_progress_json(progress: Json) -> None:
    def listed(rows: list[Json]) -> list[Json]:
        titles = (in_language(by_language(row["title"]), reader_language()) for row in rows)
        return [{"name": row["name"], "title": t, "state": row["state"]} for row, t in zip(rows, titles, strict=True)]

    official = progress["official"]
    print_json(
        {
            **{key: progress["learner"][key] for key in ("certificate", "exam_date")},
            **{key: progress[key] for key in ("count", "latest", "weakest")},
            **{key: listed(progress[key]) for key in ("skills", "units")},
            "official_texts": official and {key: official[key] for key in ("count", "sure")},
        }
    )


def show_scores(progress: Json) -> None:
    percents = progress["latest"]
    if not percents:
        tell(tr("There is no history yet. Start one with: sayagain quiz"))
        return
    latest, earlier = percents[-_SHOWN_ATTEMPTS:], percents[-2 * _SHOWN_ATTEMPTS : -_SHOWN_ATTEMPTS]
    scores = ", ".join(map(str, latest))
    tell(tr("Exercises so far: {count}. Latest scores: {scores} %.", count=progress["count"], scores=scores))
    if earlier:
        now, before = (sum(each) // len(each) for each in (latest, earlier))
        tell(tr("Their average is {now} %. Before them it was {before} %.", now=now, before=before))
    if progress["weakest"]:
        weakest = (
            tr("{character} ({missed} of {heard})", character=w["character"], missed=w["missed"], heard=w["heard"])
            for w in progress["weakest"]
        )
        tell(tr("Missed most often: {characters}.", characters=separated(", ", weakest)))
