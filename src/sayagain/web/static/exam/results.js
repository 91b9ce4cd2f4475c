// Draws the end of the exam: a line for each task, which says whether it was sufficient, and opens to its marks.

import { say, sayBoth } from "../captions.js";
import { icon } from "../dom.js";
import { byId, element, fill, found } from "../elements.js";
import { showWarnings } from "../feedback.js";
import { showMarking } from "../marking.js";
import { drawIfChanged } from "../view.js";
import { modelOf, workOf } from "./review.js";

/** @import { Marking, Result } from "../sitting/forms.js" */
/** @import { Exam, ExamTask, Settle, State } from "./forms.js" */

/** @type {Record<string, string>} */
const ICONS = { sufficient: "right", insufficient: "wrong", open: "open" };

const list = byId("exam-scores");

/** @type {(index: number, selector: string) => HTMLElement} */
const partOf = (index, selector) => found(`#exam-scores > :nth-child(${index + 1}) ${selector}`, HTMLElement);

/** @param {number} index */
export const focusLine = (index) => partOf(index, "summary").focus({ preventScroll: true });

/**
 * What was written is shown even before there are results, so that it is there if the server is not.
 * @type {(exam: Exam | null, state: State, settle: Settle) => void}
 */
export function drawResults(exam, state, settle) {
  drawIfChanged(list, exam?.view.sitting.id, () => {
    const begun = exam?.view.sitting.answers.length ?? 0;
    fill(
      list,
      exam?.view.paper.tasks.map((task, index) => item(task, index, index < begun)),
    );
  });
  if (!exam) return;
  const { title, verdict, seed, warnings } = exam.view.paper;
  drawIfChanged(byId("exam-verdict"), [title, verdict, seed, warnings], () => {
    fill(byId("exam-result-title"), say("{exam}: your marks", { exam: title }));
    fill(byId("exam-verdict"), verdict && [sayBoth(verdict), " "], say("Seed: {seed}", { seed }));
    showWarnings(found("#exam-results > .warnings", HTMLElement), warnings ?? []);
  });
  byId("exam-retry").hidden = !state.hasMarkingFailed;
  // A restarted server needs the file, to set the paper again.
  byId("exam-refile").hidden = !state.hasMarkingFailed || exam.order.source !== "file";
  for (const index of exam.view.sitting.answers.keys()) drawResult(exam, index, state, settle);
}

/** @type {(task: ExamTask, index: number, isBegun: boolean) => HTMLElement} */
function item({ kind, title, duty }, index, isBegun) {
  const line = [
    element("b", {}, index + 1),
    element("span", { class: "task-title" }, sayBoth(title)),
    element("small", {}, duty && sayBoth(duty.title)),
    element("span", { class: "sufficiency" }, !isBegun && say("not begun")),
  ];
  if (!isBegun) return element("li", { "data-kind": kind }, element("p", { class: "line" }, line));
  const parts = ["answered", "model"].map((name) => element("div", { class: name }));
  const details = element("details", {}, element("summary", { class: "line" }, line), parts);
  return element("li", { "data-kind": kind }, details, element("ol", { class: "marks doubts" }));
}

/**
 * The model is drawn apart from the marks, so that it plays on when those change.
 * @type {(exam: Exam, index: number, state: State, settle: Settle) => void}
 */
function drawResult(exam, index, { results, dictationId, ownRecordings }, settle) {
  const result = results?.[index];
  const [line, doubts, work, model] = [".sufficiency", ".doubts", ".answered", ".model"].map((selector) =>
    partOf(index, selector),
  );
  drawIfChanged(line, result, () => {
    drawSufficiency(line, result);
    drawDoubts(doubts, result?.marking, (meansTheSame) => settle(index, meansTheSame));
  });
  const sounds = {
    dictationId: exam.view.paper.tasks[index].kind === "copy" ? dictationId : "",
    own: ownRecordings[index],
  };
  drawIfChanged(work, [result, sounds], () => fill(work, workOf(exam, index, result, sounds)));
  drawIfChanged(model, result?.solution, () => fill(model, result && modelOf(exam, index, result.solution)));
}

/** @type {(line: HTMLElement, result: Result | undefined) => void} */
function drawSufficiency(line, result) {
  const { name = "", words = null } = result?.sufficiency ?? {};
  line.dataset.sufficiency = name;
  fill(line, name in ICONS && icon(ICONS[name]), words && sayBoth(words));
}

/**
 * What the marker has left open stands right under the task's line, with the two buttons that settle it.
 * @type {(box: HTMLElement, marking: Marking | null | undefined, settle: (isSame: boolean) => Promise<unknown>) => void}
 */
function drawDoubts(box, marking, settle) {
  fill(box);
  if (marking?.result !== "check") return;
  /** @param {{result: string}} mark */
  const isOpen = ({ result }) => result === "check";
  const open = { ...marking, marks: marking.marks.filter(isOpen), steps: marking.steps.filter(isOpen) };
  showMarking(open, element("p"), box, settle);
  box.hidden = false;
}
