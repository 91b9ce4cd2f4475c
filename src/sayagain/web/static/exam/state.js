// The exam that is being sat. The browser keeps it, so that it outlasts a reload and is the same in every tab.

import { recall, remember } from "../language.js";

const KEY = "sayagain.exam";
const FORMAT = 1;

const stored = () => (recall(KEY)?.format === FORMAT ? recall(KEY) : null);

/** Null, or:
    - `order`, `paper`: what was asked for, and what the server has set;
    - `answers`: one for each task that was begun; `late`: the indices of those whose time ran out;
    - `ends`: when the last of them is due, or 0 while no clock runs;
    - `heard`: how many seconds of the dictation were played; `dictated`: that was all of it;
    - `over`: nothing more is asked; `marked`: the marks are in the history. */
export let exam = stored();
/** The addresses of the candidate's own calls, by the task's index. They last only as long as the page. */
export const ownRecordings = [];
export const changes = new EventTarget();

/** For what is on the screen already, such as a letter that was typed. */
export function note(values) {
  exam = values && { ...exam, ...values };
  remember(KEY, exam);
}

export function change(values) {
  note(values);
  changes.dispatchEvent(new Event("change"));
}

export function open(order, paper) {
  ownRecordings.splice(0).forEach(URL.revokeObjectURL);
  change({ format: FORMAT, order, paper, answers: [], late: [], ends: 0, heard: 0, dictated: false, over: false, marked: false });
}

/** The index of the task whose clock runs, or else of the next one. */
export const taskAt = () => exam.answers.length - (exam.ends ? 1 : 0);

addEventListener("storage", ({ key }) => {
  if (key !== KEY) return;
  exam = stored();
  changes.dispatchEvent(new Event("change"));
});
