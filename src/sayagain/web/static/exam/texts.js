// A task's texts, as the sitting and the results show them.

import { say, sayBoth } from "../captions.js";
import { element } from "../elements.js";
import { unbroken } from "../learn/parts.js";

/** @import { Child } from "../elements.js" */
/** @import { ExamTask } from "./forms.js" */

/** @type {(caption: Node, ...content: Child[]) => HTMLElement} */
export function captioned(caption, ...content) {
  return element("div", { class: "exam-text" }, element("h4", {}, caption), content);
}

/** @type {(text: string, language: string) => HTMLElement} */
export const words = (text, language) => element("p", { lang: language }, unbroken(text));

/**
 * Returns what the task hands out, if anything.
 * @param {ExamTask} task
 */
export function givenOf({ kind, given, facts }) {
  if (!given.length) return null;
  const pairs = facts.map(({ label, fact }) => [element("dt", {}, sayBoth(label)), element("dd", {}, sayBoth(fact))]);
  return captioned(
    kind === "speak" ? say("Task card") : say("Text"),
    given.map(({ text, language }) => words(text, language)),
    pairs.length > 0 && element("dl", {}, pairs),
  );
}

/** @param {ExamTask} task */
export function answerCaption({ kind, is_spoken: isSpoken }) {
  if (isSpoken) return say("Your call");
  return kind === "copy" ? say("Your copy") : say("Your translation");
}
