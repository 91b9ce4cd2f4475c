// Small parts that the learner's views share.

import { sayBoth } from "../captions.js";
import { icon, onSingleClick } from "../dom.js";
import { element } from "../elements.js";

/** @import { Texts } from "../captions.js" */
/** @import { Attributes, Child } from "../elements.js" */
/** @import { Row } from "../sitting/forms.js" */

/**
 * Returns the caption for a text of the core, or nothing if that is empty.
 * @param {Texts | null | undefined} texts
 */
export const sayIfAny = (texts) => texts && Object.values(texts).some(Boolean) && sayBoth(texts);

/**
 * No line ends inside a figure such as 54-34.5.
 * @param {string} words
 */
export function unbroken(words) {
  const pieces = words.split(/(\d{1,3}-\d[\d.,]{0,5})/);
  return pieces.map((piece, index) => (index % 2 ? element("span", { class: "unbroken" }, piece) : piece));
}

/** @type {(rows: Row[] | undefined, setsTheTask: boolean) => string[]} */
export const keysOf = (rows = [], setsTheTask) =>
  rows.filter((row) => Boolean(row.task) === setsTheTask).flatMap((row) => row.phrases.map(({ key }) => key));

/** @type {(attributes: Attributes, action: () => unknown, ...children: Child[]) => HTMLButtonElement} */
export function button(attributes, action, ...children) {
  const node = element("button", { type: "button", ...attributes }, children);
  onSingleClick(node, action);
  return node;
}

/**
 * @param {import("../sitting/forms.js").Certificate[]} certificates
 * @param {(name: string) => unknown} choose
 */
export function certificateButtons(certificates, choose) {
  return certificates.map(({ name, title, summary }) => {
    const words = element("span", {}, element("b", {}, sayBoth(title)), " ", element("small", {}, sayBoth(summary)));
    return button({ class: "certificate", "data-certificate": name }, () => choose(name), words, icon("onward"));
  });
}
