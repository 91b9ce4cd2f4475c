// The form of one entry of a lesson: the file, a station, a track or a message. It shows whatever keys the entry has.

import { say } from "../captions.js";
import { byId, element, onSingleClick } from "../dom.js";

const captions = new Map([...byId("captions").content.children].map((caption) => [caption.dataset.key, caption]));
const keysOf = (...levels) => [...captions.keys()].filter((key) => levels.includes(captions.get(key).dataset.of));
const PROSE = ["text", "narrator", "translation", "task", "question", "answer"];
const WIDE = [...PROSE, "from", "to", "casualty", "position", "assistance", "details", "title"];

export const SETTING_KEYS = keysOf("all");
export const MESSAGE_KEYS = keysOf("part", "all").filter((key) => !["narrator", "pause"].includes(key));
export const captionOf = (key) => captions.get(key)?.cloneNode(true) ?? key;

export function button(caption, action) {
  const node = element("button", { type: "button", class: "tool" }, caption);
  onSingleClick(node, action);
  return node;
}

export function labelled(name, caption, control, wide = false) {
  const label = element("label", {}, element("span", { class: "caption" }, caption), control);
  return element("div", { class: wide ? "field wide" : "field", "data-field": name }, label, element("p", { class: "problem" }));
}

/** `onInput` gets the text and the control. */
export function textControl(name, text, onInput) {
  const attributes = { name, autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  const isLong = PROSE.includes(name) || text.includes("\n"); // an <input> would drop the line break
  const rows = Math.min(2 + Math.floor(text.length / 60), 12); // for a browser that cannot fit the box to its text
  const control = isLong ? element("textarea", { ...attributes, rows }) : element("input", { ...attributes, type: "text" });
  if (!isLong && byId(`choices-${name}`)) control.setAttribute("list", `choices-${name}`);
  control.value = text;
  control.addEventListener("input", () => onInput(control.value, control));
  return control;
}

export class EntryForm {
  node = element("div", { class: "entry" });
  fields = element("div", { class: "fields" });
  #read;
  #write;

  /** `read` gives the entry, and `write` takes its next state and the control that was typed into.
      The keys `first` are always shown, `further` on request, and `except` never. */
  constructor(read, write, { first = [], further = [], except = [] }) {
    [this.#read, this.#write] = [read, write];
    const own = (key) => first.includes(key) || (typeof read()[key] === "string" && !except.includes(key));
    const sounds = Object.keys(read().pronounce ?? {}).map((name) => this.#sound(name));
    this.fields.append(...[...captions.keys()].filter(own).map((key) => this.#field(key)), ...sounds);
    const more = element("details", {}, element("summary", {}, say("More fields")));
    const fill = () => more.append(element("div", { class: "fields" }, further.filter((key) => !this.control(key)).map((key) => this.#field(key))));
    more.addEventListener("toggle", fill, { once: true });
    this.node.append(this.fields, further.length ? more : "");
  }

  control(key) {
    return [...this.node.querySelectorAll("[name]")].find((control) => control.name === key);
  }

  /** Shows a field that the entry lacks and needs. */
  offer(key) {
    if (captions.has(key) && !this.control(key)) this.fields.append(this.#field(key));
  }

  #field(key) {
    const control = textControl(key, this.#read()[key] ?? "", (text) => this.#write({ ...this.#read(), [key]: text }, control));
    return labelled(key, captionOf(key), control, WIDE.includes(key));
  }

  #sound(name) {
    const control = textControl("pronounce", this.#read().pronounce[name], (text) =>
      this.#write({ ...this.#read(), pronounce: { ...this.#read().pronounce, [name]: text } }, control),
    );
    return labelled("sound", say("“{name}” sounds like", { name }), control);
  }
}
