"""Puts the learner's standing into words and JSON: today, the units, the skills, and what a sitting has improved."""

import math
from collections.abc import Iterator, Sequence

from sayagain.base.json_forms import Json
from sayagain.base.locale import Translatable, in_every_language, sentences, separated, tr, tr_count
from sayagain.training import official_texts
from sayagain.training.history import Attempt
from sayagain.training.path.choices import CERTIFICATES, certificate_of
from sayagain.training.path.pacing import TODAY_S, UNITS_IN_A_SITTING, owed
from sayagain.training.path.standing import RECENT, SkillStanding, Standing, UnitStanding

_VERDICTS = {"not begun": tr("not begun"), "shaky": tr("shaky"), "sure": tr("sure")}
_CAUTION = tr(
    "This goes by your results of the last {days} days at the exam's level. It does not tell how an exam will go.",
    days=RECENT.days,
)
_NAMED_UNITS = 3  # a list of all that is due after a pause would only daunt


def overview_json(standing: Standing) -> Json:
    learner, path = standing.learner, standing.path
    return {
        "certificates": [
            {"name": name, "title": in_every_language(each.title), "summary": in_every_language(each.summary)}
            for name, each in CERTIFICATES.items()
        ],
        "learner": {
            "certificate": learner.certificate,
            "exam_date": learner.exam_date,
            "rules": path.rules,
            "translates": certificate_of(learner.certificate).translates,
            "path_title": in_every_language(path.title),
            "has_own_path": bool(learner.path),
        },
        "today": {
            "minutes": TODAY_S // 60,
            "is_done": learner.done_on == standing.today.isoformat(),
            "lines": [*map(in_every_language, (*_plan(standing), *_pace(standing)))],
        },
        "units": [
            {
                "name": each.unit.name,
                "title": in_every_language(each.unit.title),
                "state": standing.state_of(index),
                "is_current": each is standing.current,
                "is_exam": each.unit.is_exam,
            }
            for index, each in enumerate(standing.units)
        ],
        "skills": [
            {
                "name": skill.name,
                "title": in_every_language(path.skills[skill.name]),
                "state": skill.state,
                "verdict": in_every_language(_VERDICTS[skill.state]),
                "evidence": in_every_language(_evidence(skill)),
            }
            for skill in standing.skills
        ],
        "caution": in_every_language(_CAUTION),
        "official": _official(standing) if path.has_official_texts else None,
    }


def improvements(before: Standing, after: Standing, attempts: Sequence[Attempt]) -> Iterator[Translatable]:
    """Tells what one sitting's `attempts` have changed, and what comes next."""
    if not attempts:
        yield tr("No answer was marked, so nothing has changed.")
        return
    yield tr("{right} of {count} right.", right=sum(each.is_right for each in attempts), count=len(attempts))
    units = list(zip(before.units, after.units, strict=True))
    if passed := [now for earlier, now in units if now.is_done and not earlier.is_done]:
        yield tr("Units done: {units}", units=_titles(passed))
    if better := [now for earlier, now in units if earlier.latest and now.share > earlier.share]:
        yield tr("Better than before: {units}", units=_titles(better))
    skills = zip(before.skills, after.skills, strict=True)
    if sure := [after.path.skills[now.name] for earlier, now in skills if earlier.state != now.state == "sure"]:
        yield tr("Now sure: {skills}", skills=separated(" · ", sure))
    if (gained := sum(after.sure_texts) - sum(before.sure_texts)) > 0:
        yield tr("Official texts: {gained} more, now {sure}.", gained=gained, sure=_sure_texts(after))
    missed = [now for earlier, now in units if not all(e.is_right for e in now.evidence[len(earlier.evidence) :])]
    if missed := [each for each in missed if each.percents]:
        yield tr("Comes again soon: {units}", units=_titles(missed))
    if after.current:
        yield tr("Next on the path: {unit}", unit=after.current.unit.title)


def _plan(standing: Standing) -> Iterator[Translatable]:
    current = standing.current
    if due := sorted((each for each in standing.units if each is not current and owed(each)), key=lambda e: e.share):
        yield tr("To repeat: {units}", units=_titles(due[:_NAMED_UNITS]))
    if current and current.unit.is_exam:
        yield tr("All that is left on the path is the mock exam. It takes a sitting of its own.")
    elif current:
        title = current.unit.title
        yield tr("To go on with: {unit}", unit=title) if current.percents else tr("New: {unit}", unit=title)


def _pace(standing: Standing) -> Iterator[Translatable]:
    if standing.days_left is None:
        if standing.learner.exam_date:
            yield tr("The date of your exam is over. Give a new one, or remove it.")
    elif not standing.days_left:
        yield tr("Your exam is today.")
    else:
        days = tr_count("{count} day until your exam.", "{count} days until your exam.", standing.days_left)
        sittings = math.ceil(standing.units_per_day(standing.current_index) / UNITS_IN_A_SITTING)
        advice = tr("To get through the path in time, take {count} sittings a day.", count=sittings)
        yield sentences(days, advice if sittings > 1 else None)


def _evidence(skill: SkillStanding) -> str:
    """Says what the state goes by, and why a skill with good results is not yet sure."""
    if not (latest := [result for each in skill.units for result in each.latest]):
        return tr("No recent result at the exam's level") if skill.state == "shaky" else ""
    right = tr("{right} of {count} right", right=sum(each.is_right for each in latest), count=len(latest))
    if skill.state == "sure" or any(each.is_weak for each in skill.units):
        return right
    lacks_results = any(each.lacks_results for each in skill.units)
    return separated(", ", (right, tr("too few to tell") if lacks_results else tr("but all on one day")))


def _official(standing: Standing) -> Json:
    texts = standing.learner.texts
    lack = tr(
        "The German SRC exam dictates only {count} published texts. Until you add them, texts of ours stand in.",
        count=official_texts.OFFICIAL_COUNT,
    )
    return {
        "count": len(texts),
        "sure": sum(standing.sure_texts),
        "summary": in_every_language(_sure_texts(standing) if texts else lack),
        "source": in_every_language(official_texts.SOURCE),
        "address": official_texts.ADDRESS,
        "texts": [
            {"wordings": dict(text), "is_sure": is_sure}
            for text, is_sure in zip(texts, standing.sure_texts, strict=True)
        ],
    }


def _sure_texts(standing: Standing) -> Translatable:
    return tr("{sure} of {count} sure", sure=sum(standing.sure_texts), count=len(standing.sure_texts))


def _titles(units: Sequence[UnitStanding]) -> Translatable:
    return separated(" · ", (each.unit.title for each in units))
