// What the marker leaves to the learner: both wordings side by side, and the two buttons that settle them.

import { say } from "./captions.js";
import { element } from "./elements.js";
import { showingFaults } from "./feedback.js";

/** @typedef {[text: string, isLit: boolean][]} Pieces */

const KEYS = ["1", "2"];

/** @param {{wrote: Pieces, expected: Pieces}} both */
export function wordings({ wrote, expected }) {
  /** @type {(caption: Node, pieces: Pieces) => HTMLElement} */
  const side = (caption, pieces) => {
    const words = pieces.map(([text, isLit]) => (isLit ? element("mark", {}, text) : text));
    return element("div", {}, element("dt", {}, caption), element("dd", {}, words.length ? words : "-"));
  };
  return element("dl", { class: "wordings" }, side(say("Model:"), expected), side(say("Yours:"), wrote));
}

/** @param {(meansTheSame: boolean) => Promise<unknown>} settle Hands in the learner's word, and shows the new marks. */
export function settling(settle) {
  const faults = element("div", { class: "faults", role: "alert" });
  const buttons = [say("Means the same"), say("I had it wrong")].map((caption, at) => {
    const attributes = { type: "button", class: "button", "aria-keyshortcuts": KEYS[at] };
    const button = element(
      "button",
      attributes,
      caption,
      element("kbd", { class: "with-keyboard", "aria-hidden": "true" }, KEYS[at]),
    );
    button.addEventListener("click", () => showingFaults(() => settle(at === 0), faults));
    return button;
  });
  const note = element("p", { class: "faint" }, say("This counts once you have settled it."));
  return element("div", { class: "settling" }, element("p", { class: "buttons" }, buttons), note, faults);
}

// A key settles the first open answer that is shown.
document.addEventListener("keydown", (event) => {
  const { key, target, ctrlKey, altKey, metaKey, repeat } = event;
  const isTyping = target instanceof HTMLElement && target.matches("select, :read-write");
  if (!KEYS.includes(key) || isTyping || ctrlKey || altKey || metaKey || repeat) return;
  const buttons = document.querySelectorAll(`.settling [aria-keyshortcuts="${key}"]`);
  const shown = Array.from(buttons).find((button) => button instanceof HTMLElement && button.offsetParent);
  if (shown instanceof HTMLElement && !document.querySelector("dialog[open]")) shown.click();
});
