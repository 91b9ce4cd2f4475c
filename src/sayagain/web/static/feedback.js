// Faults, warnings, notices and progress.

import { say, sayBoth } from "./captions.js";
import { withChoices } from "./choosing.js";
import { byId, element } from "./dom.js";
import { bringIntoSight, closable } from "./sight.js";

const noticed = new Set();
let problems = 0;

/** Each fault stands at its field if one of the `forms` shows that field, and otherwise in `box`. */
export function showFaults(box, faults, ...forms) {
  const fields = forms.flatMap((form) => [...form.querySelectorAll("[data-field]")]);
  const placed = new Set();
  for (const field of fields) {
    const own = field.hidden ? [] : faults.filter((fault) => fault.field === field.dataset.field && !fault.where);
    const [control, problem] = [field.querySelector("input, select, textarea"), field.querySelector(".problem")];
    problem.id ||= `problem-${++problems}`;
    problem.setAttribute("aria-live", "polite");
    const texts = element("p", {}, own.map((fault) => [sayBoth(fault.problem), " "]));
    // A screen reader says it again whenever it is replaced.
    if (problem.textContent !== texts.textContent) problem.replaceChildren(...texts.childNodes);
    control.setAttribute("aria-describedby", problem.id);
    control.setAttribute("aria-invalid", own.length > 0);
    if (own.length) field.closest("details")?.setAttribute("open", "");
    own.forEach((fault) => placed.add(fault));
  }
  box.replaceChildren(...faults.filter((fault) => !placed.has(fault)).map(noteOf));
}

/** A fault, or a warning that has a fault's form, with its place. */
export function noteOf({ where, label, problem, warning }) {
  const place = [where, label].filter(Boolean).map((part) => element("b", {}, sayBoth(part), ": "));
  return element("p", { class: warning ? "note" : "note fault" }, element("span", {}, place, sayBoth(problem)));
}

/** A refusal's faults, and the warnings that were found with them. */
export const findingsOf = ({ faults, warnings }) => [...faults, ...warnings.map((problem) => ({ problem, warning: true }))];

/** Runs `action`, and shows its refusal, if there is one, in place of the earlier faults. Tells whether it went well. */
export async function showingFaults(action, box, ...forms) {
  try {
    await action();
    showFaults(box, [], ...forms);
    return true;
  } catch (error) {
    if (!error.faults) throw error;
    showFaults(box, findingsOf(error), ...forms);
    const atFields = forms.flatMap((form) => [...form.querySelectorAll(".problem:not(:empty)")]);
    bringIntoSight(atFields.find((problem) => problem.parentElement.contains(document.activeElement)) ?? atFields[0] ?? box.firstElementChild);
    return false;
  }
}

/** A warning that is among the `doubts` offers their readings to `choose` from. */
export function showWarnings(box, warnings, doubts = [], choose = null) {
  box.replaceChildren(...warnings.map((warning) => withChoices(element("p", { class: "note" }, sayBoth(warning)), warning, doubts, choose)));
}

/** Each is shown once, at the top of the window, until it is closed. */
export function showNotices(notices) {
  for (const text of notices.filter((notice) => !noticed.has(notice.en))) {
    noticed.add(text.en);
    byId("notices").append(closable(sayBoth(text)));
  }
}

/** For work that must tell its own notices, whether or not they have been read before. */
export function forgetNotices() {
  noticed.clear();
  byId("notices").replaceChildren();
}

/** A function that shows a job's progress in the bar inside `container`, and hides it for null. `idle` stands for work with no title. */
export function progressIn(container, idle = say("Making the sound …")) {
  const box = container.querySelector(".progress");
  const bar = box.querySelector("progress");
  return (progress) => {
    box.hidden = !progress;
    if (!progress) return;
    box.dataset.step = progress.step;
    box.querySelector("span").replaceChildren(describe(progress, idle));
    if (progress.total) Object.assign(bar, { max: progress.total, value: progress.done });
    else bar.removeAttribute("value");
  };
}

function describe({ step, title, titles, done, total }, idle) {
  if (step === "waiting") return say("Waiting for other work …");
  if (step === "working") {
    if (!title) return idle;
    const named = titles ? sayBoth(titles) : title;
    return element("span", {}, total ? [`${Math.floor((100 * done) / total)} % · `, named] : [named, " …"]);
  }
  const [have, size] = [done, total].map((bytes) => Math.round(bytes / 1e6));
  return say("Fetching {title}, once only: {have} of {size} MB", { title, have, size });
}
