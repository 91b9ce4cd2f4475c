// The exam that is being sat. The browser keeps it, so that it outlasts a reload and is the same in every tab.

import { recall, remember } from "../language.js";
import { openedExam } from "../sitting/migrations.js";

const KEY = "sayagain.exam";
const FORMAT = 2;

/** Null, or:
    - `order`: what the form asked for; `view`: the `sitting`, `paper` and `ends_s` of the last call;
    - `typed`: what has been typed for the task whose clock runs; `isHeard`: the recogniser wrote that, and it is not settled;
    - `heard`: how many seconds of the dictation were played; `dictated`: that was all of it;
    - `endedAt`: when the candidate ended it, or 0. */
let kept = stored();
/** That, with what follows from it:
    - `paper`; `answers`: one for each task that was begun; `late`: the indices of those whose time ran out;
    - `ends`: when the last of them is due, or 0 while no clock runs;
    - `over`: nothing more is asked; `marked`: the marks are in the history. */
export let exam = spelledOut(kept);
/** The addresses of the candidate's own calls, by the task's index. They last only as long as the page. */
export const ownRecordings = [];
export const changes = new EventTarget();

function stored() {
  const opened = openedExam(recall(KEY));
  return opened?.format === FORMAT ? opened : null;
}

function spelledOut(state) {
  if (!state) return null;
  const { sitting, paper, ends_s: endsAt } = state.view;
  const over = sitting.is_over || state.endedAt > 0;
  const answers = sitting.answers.map(({ said }) => said.join("\n"));
  const late = sitting.answers.flatMap((answer, index) => (answer.is_late ? [index] : []));
  return { ...state, kept: state, paper, answers: endsAt ? answers.with(-1, state.typed) : answers, late, ends: over ? 0 : 1000 * endsAt, over, marked: sitting.is_over };
}

/** For what is on the screen already, such as a letter that was typed. */
export function note(values) {
  kept = values && { ...kept, ...values };
  exam = spelledOut(kept);
  remember(KEY, kept);
}

export function change(values) {
  note(values);
  changes.dispatchEvent(new Event("change"));
}

export const keptOf = ({ sitting, paper, ends_s }) => ({ sitting, paper, ends_s });

export function open(order, view) {
  ownRecordings.splice(0).forEach(URL.revokeObjectURL);
  change({ format: FORMAT, order, view: keptOf(view), typed: "", heard: 0, dictated: false, endedAt: 0 });
}

/** The index of the task whose clock runs, or else of the next one. */
export const taskAt = () => exam.answers.length - (exam.ends ? 1 : 0);

addEventListener("storage", ({ key }) => {
  if (key !== KEY) return;
  exam = spelledOut((kept = stored()));
  changes.dispatchEvent(new Event("change"));
});
