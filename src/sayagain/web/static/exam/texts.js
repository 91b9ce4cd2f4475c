// A task's texts, as the sitting and the results show them.

import { element, say, sayBoth } from "../dom.js";

export function captioned(caption, text, language) {
  return element("div", { class: "exam-text" }, element("h4", {}, caption), element("p", { lang: language }, text));
}

/** What the task hands out. */
export function givenOf({ kind, given, given_language, facts }) {
  if (!given) return [];
  const box = captioned(kind === "speak" ? say("Task card", "Aufgabenkarte") : "Text", given, given_language);
  const pairs = facts.map(({ label, value }) => [element("dt", {}, sayBoth(label)), element("dd", {}, value)]);
  if (pairs.length) box.append(element("dl", {}, pairs));
  return [box];
}

export function answerCaption({ kind, spoken }) {
  if (spoken) return say("Your notes", "Ihre Notizen");
  return kind === "dictation" ? say("Your copy", "Ihre Mitschrift") : say("Your translation", "Ihre Übersetzung");
}
