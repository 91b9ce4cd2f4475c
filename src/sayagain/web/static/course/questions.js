// A track's questions and their answers: as they are read, and as a form.

import { say, sayBoth, trCount } from "../captions.js";
import { element } from "../elements.js";
import { button, labelled, textControl } from "./fields.js";

/** @typedef {{question?: string, answer?: string}} Question */

/** @param {Question[]} all */
export function questionList(all = []) {
  const questions = all.filter(({ question, answer }) => question || answer);
  if (!questions.length) return "";
  const count = trCount("{count} question", "{count} questions", questions.length);
  const items = questions.map(({ question, answer }) =>
    element("li", {}, question, " ", answer && element("span", { class: "answer" }, say("Answer"), ": ", answer, " ")),
  );
  return element(
    "div",
    { class: "translation questions" },
    element("b", {}, sayBoth(count)),
    " ",
    element("ol", {}, items),
  );
}

/**
 * @param {() => Question[]} read
 * @param {(questions: Question[], control: HTMLElement) => void} typed Takes what was typed, and leaves the form as it is.
 * @param {(questions: Question[], focus: string) => void} rebuild Takes a longer or shorter list, and a selector of what is to get the focus.
 */
export function questionForm(read, typed, rebuild) {
  /** @type {(nth: number, key: keyof Question, caption: Node) => HTMLElement} */
  const field = (nth, key, caption) => {
    const control = textControl(key, read()[nth][key] ?? "", (text) =>
      typed(read().with(nth, { ...read()[nth], [key]: text }), control),
    );
    return labelled(key, caption, control);
  };
  const rows = read().map((_, nth) => {
    const number = nth + 1;
    const remove = button(say("Remove question {number}", { number }), () =>
      rebuild(read().toSpliced(nth, 1), ".add-question"),
    );
    const question = field(nth, "question", say("Question {number}", { number }));
    const answer = field(nth, "answer", say("Answer {number}", { number }));
    return element("div", { class: "fields" }, question, answer, remove);
  });
  const add = button(say("Add a question"), () =>
    rebuild([...read(), {}], ".question-form .fields:nth-last-child(2) textarea"),
  );
  add.classList.add("add-question");
  return element("div", { class: "entry question-form" }, rows, element("div", { class: "tools" }, add));
}
