// Draws the exam view: the form, the task or the results, whichever is due.

import { say, sayBoth, tr } from "../captions.js";
import { icon } from "../dom.js";
import { byId, element, fill, found } from "../elements.js";
import { showWarnings } from "../feedback.js";
import { viewNamed } from "../learn/going.js";
import { minutes } from "../phrases.js";
import { drawIfChanged } from "../view.js";
import { indexOf, isBegun, isLastTask, placeOf, secondsLeft, stageOf, taskOf, writtenFor } from "./place.js";
import { drawResults } from "./results.js";
import { answerCaption, captioned, givenOf, words } from "./texts.js";

/** @import { Exam, Settle, State } from "./forms.js" */

const LAST_S = 60;
const TIME_UP = tr("The time is up. What you had written is handed in.");
const DICTATION = {
  playing: tr("The dictation is running."),
  interrupted: tr("The dictation was interrupted."),
  ended: tr("The dictation is over. Check your copy."),
};

export const section = viewNamed("exam");
export const answer = found("#exam-answer", HTMLTextAreaElement);
export const faults = found("#exam-sitting > .faults", HTMLElement);

/** @type {(selector: string) => HTMLElement} */
const part = (selector) => found(selector, HTMLElement);

/** @type {(state: State, settle: Settle) => void} */
export function drawExam(state, settle) {
  const { exam } = state;
  const stage = stageOf(exam);
  const shown = stage === "setup" || stage === "results" ? stage : "sitting";
  section.dataset.stage = shown;
  for (const name of ["setup", "sitting", "results"]) byId(`exam-${name}`).hidden = name !== shown;
  part("nav a[href='#exam']").classList.toggle("running", stage === "writing");
  drawResults(stage === "results" ? exam : null, state, settle);
  if (exam && shown === "sitting") drawSitting(exam, state);
}

/** @type {(exam: Exam, state: State) => void} */
function drawSitting(exam, { nowS, isBusy, dictation }) {
  const [stage, left] = [stageOf(exam), secondsLeft(exam, nowS)];
  drawIfChanged(byId("exam-sitting"), placeOf(exam), () => {
    drawHead(exam);
    drawSchedule(exam);
    drawTask(exam);
  });
  byId("exam-waiting").hidden = stage !== "waiting";
  byId("exam-task").hidden = stage === "waiting";
  byId("exam-writing").hidden = stage !== "writing";
  byId("exam-onward").hidden = stage !== "at-the-set" || exam.view.is_open;
  found("#exam-start", HTMLButtonElement).disabled = dictation === "loading";
  for (const name of ["start", "hand-in", "next"]) byId(`exam-${name}`).classList.toggle("waiting", isBusy);
  if (answer.value !== exam.typed) answer.value = exam.typed;
  answer.readOnly = !left;

  const isShort = stage === "writing" && left <= LAST_S;
  part("#exam-clock time").textContent = minutes(left);
  byId("exam-clock").classList.toggle("short", isShort);
  drawIfChanged(byId("exam-bell"), isShort, () =>
    byId("exam-bell").replaceChildren(isShort ? say("One minute left.") : ""),
  );

  const heard = exam.dictated ? "ended" : dictation === "playing" ? "playing" : "interrupted";
  byId("exam-dictation").dataset.state = heard;
  drawIfChanged(byId("exam-dictation"), heard, () => fill(part("#exam-dictation p"), sayBoth(DICTATION[heard])));
  part("#exam-dictation button").hidden = heard !== "interrupted";
}

/** @param {Exam} exam */
function drawHead(exam) {
  const { paper, sitting } = exam.view;
  const [index, { title, duty, time_s: timeS }] = [indexOf(exam), taskOf(exam)];
  const place = say("Task {number} of {count}", { number: index + 1, count: paper.tasks.length });
  fill(byId("exam-place"), paper.certificate, " · ", place, duty && [" · ", sayBoth(duty.title)]);
  fill(byId("exam-title"), sayBoth(title));
  byId("exam-clock").hidden = !timeS;
  fill(byId("exam-stop"), isBegun(exam) ? say("End the exam now") : say("Back"));
  const notes = isBegun(exam) ? (sitting.answers[index - 1]?.is_late ? [TIME_UP] : []) : paper.remarks;
  showWarnings(part("#exam-sitting > .warnings"), stageOf(exam) === "waiting" ? notes : []);
}

/** @param {Exam} exam */
function drawSchedule(exam) {
  const [present, task] = [indexOf(exam), taskOf(exam)];
  const rows = exam.view.paper.tasks.map(({ title, duty, time_s: timeS }, index) => {
    const due = duty ? sayBoth(duty.title) : `${Math.round(timeS / 60)} min`;
    const state = index < present ? [icon("right"), say("handed in")] : due;
    const side = element("span", { class: duty ? "faint duty" : "faint" }, state);
    const marks = index === present ? { "aria-current": "step" } : undefined;
    return element("li", marks, element("b", {}, index + 1), sayBoth(title), side);
  });
  fill(byId("exam-schedule"), rows);
  byId("exam-advice").hidden = task.kind !== "copy";
  byId("exam-set-advice").hidden = !task.duty;
  fill(part("#exam-start > span"), task.time_s ? say("Start the clock") : say("Go to the set"));
}

/** @param {Exam} exam */
function drawTask(exam) {
  const task = taskOf(exam);
  fill(byId("exam-instruction"), sayBoth(task.prompt));
  fill(byId("exam-given"), task.kind === "translate-copy" ? ownCopy(exam) : givenOf(task));
  byId("exam-dictation").hidden = task.kind !== "copy";
  const optional = task.is_spoken && element("span", { class: "optional" }, "optional");
  fill(byId("exam-caption"), answerCaption(task), optional);
  Object.assign(answer, { lang: task.language, rows: task.is_spoken ? 4 : 7 });
  const onward = () => (task.is_spoken ? say("Next task") : say("Hand in and go on"));
  fill(part("#exam-hand-in > span"), isLastTask(exam) ? say("Finish, and see the marks") : onward());
  fill(part("#exam-next > span"), isLastTask(exam) ? say("See the result") : onward());
}

/**
 * Returns the copy of the task before, which is now to be translated.
 * @param {Exam} exam
 */
function ownCopy(exam) {
  const before = indexOf(exam) - 1;
  const copy = writtenFor(exam, before);
  const { language } = exam.view.paper.tasks[before];
  return captioned(say("Your copy"), copy ? words(copy, language) : element("p", {}, say("You wrote nothing.")));
}
