// Builds elements. Text only ever goes in as text nodes, so nothing that a user typed can become markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

export function drawing(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

/** A text in both languages, of which the style sheet shows one. */
export function say(english, german) {
  return element("span", {}, element("span", { class: "in-en" }, english), element("span", { class: "in-de" }, german));
}

/** The same, for a text as the server gives it. */
export const sayBoth = ({ en, de }) => say(en, de);

export function icon(name) {
  return byId("icons").content.querySelector(`.${name}-icon`).cloneNode(true);
}

/** An option can hold no markup, so its two texts are attributes. */
export function option(value, { en, de }) {
  return translated(element("option", { value, "data-en": en, "data-de": de }));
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
