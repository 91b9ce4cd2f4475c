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
export function givenOf({ kind, given, given_language, facts }) {
  if (!given) return [];
  const box = captioned(kind === "speak" ? say("Task card") : say("Text"), given, given_language);
  const pairs = facts.map(({ label, value }) => [element("dt", {}, sayBoth(label)), element("dd", {}, value)]);
  if (pairs.length) box.append(element("dl", {}, pairs));
  return [box];
}

export function answerCaption({ kind, spoken }) {
  if (spoken) return say("Your call");
  return kind === "dictation" ? say("Your copy") : say("Your translation");
}
