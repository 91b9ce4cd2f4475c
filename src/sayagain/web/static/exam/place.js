// Reads from a stored exam where the candidate stands.

/** @import { Exam, Stage } from "./forms.js" */

/** @type {(exam: Exam | null) => Stage} */
export function stageOf(exam) {
  if (!exam) return "setup";
  const { sitting, paper, ends_s: endsS } = exam.view;
  if (sitting.is_over || exam.endedAt) return "results";
  if (endsS) return "writing";
  return paper.tasks[sitting.answers.length - 1]?.duty ? "at-the-set" : "waiting";
}

/**
 * Returns the index of the task on the screen, which is the next one while that is waited for.
 * @param {Exam} exam
 */
export const indexOf = (exam) => exam.view.sitting.answers.length - (stageOf(exam) === "waiting" ? 0 : 1);

/** @param {Exam} exam */
export const taskOf = (exam) => exam.view.paper.tasks[indexOf(exam)];

/** @param {Exam} exam */
export const isLastTask = (exam) => indexOf(exam) === exam.view.paper.tasks.length - 1;

/** @param {Exam} exam */
export const isBegun = (exam) => exam.view.sitting.answers.length > 0;

/**
 * Returns a name that changes whenever another exam, task or stage comes on the screen.
 * @param {Exam | null} exam
 */
export const placeOf = (exam) => (exam ? `${exam.view.sitting.id} ${indexOf(exam)} ${stageOf(exam)}` : "");

/**
 * Returns what was written for a task, even if the server has not had it yet.
 * @type {(exam: Exam, index: number) => string}
 */
export function writtenFor({ view: { sitting, ends_s: endsS }, typed }, index) {
  const isOpen = endsS && index === sitting.answers.length - 1;
  return (isOpen ? typed : (sitting.answers[index]?.said.join("\n") ?? "")).trim();
}

/**
 * The clock is a time of day, so it runs on while the page is closed.
 * @type {(exam: Exam, nowS: number) => number}
 */
export function secondsLeft(exam, nowS) {
  return stageOf(exam) === "writing" ? Math.max(Math.ceil(exam.view.ends_s - nowS), 0) : taskOf(exam).time_s;
}
