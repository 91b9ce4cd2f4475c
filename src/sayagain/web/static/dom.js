// Small helpers of the scripts that are not checked.

import { byId, element } from "./elements.js";

export { byId, element };

export function icon(name) {
  return byId("icons").content.querySelector(`.${name}-icon`).cloneNode(true);
}

/** An option can hold no markup, so its texts are attributes. */
export function option(value, texts) {
  const node = element("option", { value });
  Object.assign(node.dataset, texts);
  return translated(node);
}

function translated(node) {
  node.textContent = node.dataset[document.documentElement.lang];
  return node;
}

export function translateOptions() {
  document.querySelectorAll("option[data-en]").forEach(translated);
}

/** A form's enabled controls as {name: text}. */
export const valuesOf = (form) => Object.fromEntries(new FormData(form));

/** Runs `action` at a click, but not at the second of a double click, which may land on what the first has put there. */
export function onSingleClick(button, action) {
  button.addEventListener("click", (event) => event.detail > 1 || button.ariaDisabled === "true" || action());
}

/** Has the browser save the file at `url`. */
export const download = (url, name = "") => element("a", { href: url, download: name }).click();

/** Runs `action` once the calls have stopped for a moment. */
export function settled(action, milliseconds) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}
