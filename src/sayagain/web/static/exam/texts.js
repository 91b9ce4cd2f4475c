// A task's texts, as the sitting and the results show them.

import { say, sayBoth } from "../captions.js";
import { element } from "../dom.js";

const HYPHENED_FIGURES = /(\b\d{1,3}-\d[\d.,-]{0,9}(?: [NSEWO]\b)?)/;

/** A line must not end inside `011-08.2 E`, where the hyphen would seem to be the typesetter's. */
const unbroken = (text) => text.split(HYPHENED_FIGURES).map((piece, at) => (at % 2 ? element("span", { class: "unbroken" }, piece) : piece));

/** `text` may also be an element. */
export function captioned(caption, text, language) {
  const content = typeof text === "string" ? unbroken(text) : text;
  return element("div", { class: "exam-text" }, element("h4", {}, caption), element("p", { lang: language }, content));
}

/** What the task hands out. */
export function givenOf({ kind, given, facts }) {
  if (!given.length) return [];
  const box = captioned(kind === "speak" ? say("Task card") : say("Text"), given.map(({ text }) => text).join("\n"), given[0].language);
  const pairs = facts.map(({ label, fact }) => [element("dt", {}, sayBoth(label)), element("dd", {}, sayBoth(fact))]);
  if (pairs.length) box.append(element("dl", {}, pairs));
  return [box];
}

export function answerCaption({ kind, is_spoken: spoken }) {
  if (spoken) return say("Your call");
  return kind === "copy" ? say("Your copy") : say("Your translation");
}
