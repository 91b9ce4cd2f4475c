// One message, narrator's line or pause of a track: as it is written and spoken and, while it is edited, its form.

import { say, sayBoth, tr } from "../captions.js";
import { withChoices } from "../choosing.js";
import { element } from "../dom.js";
import { noteOf, showFaults } from "../feedback.js";
import { showTranscript } from "../transcript.js";
import { captionOf } from "./fields.js";
import { placeOf } from "./origins.js";

export const kindOf = (entry) => ["pause", "narrator", "text"].find((key) => entry[key]) ?? ["pause", "narrator"].find((key) => key in entry) ?? "text";

/** The server takes an empty part for a message that lacks its text, and a narrator's words for a text. */
function atOwnField(finding, entry) {
  const field = kindOf(entry);
  if (field === "text" || finding.field !== "text" || entry.text) return finding;
  const problem = entry[field].trim() ? finding.problem : tr("this is empty. Fill it in, or remove this part.");
  return { ...finding, field, label: "", problem };
}

export function aside(caption, text) {
  return text ? element("p", { class: "translation" }, element("b", {}, caption), " ", text) : "";
}

export const translation = (text) => aside(say("Translation"), text);

/** Each fault stands at its field if there is a `form`, and otherwise in `box`, with the warnings and its place in the file. */
export function showFindings(box, found, origins, form, doubts = [], choose = null) {
  found.filter((finding) => !finding.warning && !finding.where).forEach((fault) => form?.offer(fault.field));
  const isAtField = ({ warning, field }) => !warning && form?.control(field);
  const findings = found.map((finding) => (finding.where || isAtField(finding) ? finding : { ...finding, where: placeOf(origins, finding.field) }));
  const faults = findings.filter((finding) => !finding.warning);
  showFaults(box, faults, ...(form ? [form.node] : []));
  box.append(...findings.filter((finding) => finding.warning).map((finding) => withChoices(noteOf(finding), finding.problem, doubts, choose)));
}

export class Part {
  #speaker = element("p", { class: "speaker" });
  #findings = element("div");
  #transcript = element("div", { class: "transcript" });
  #translation = element("div");
  #origins;
  #form;
  #choose;
  #drawn = "";

  constructor(form, origins, choose) {
    this.#origins = origins;
    this.#choose = choose;
    this.#form = form;
    const below = form ? [form.node, this.#findings, this.#transcript] : [this.#transcript, this.#findings, this.#translation];
    this.node = element("div", { class: "part" }, this.#speaker, below);
  }

  /** `proof` is missing while it is awaited, and for a part with a fault. */
  show(entry, proof, findings) {
    const drawn = JSON.stringify([entry, proof, findings]);
    if (drawn === this.#drawn) return;
    this.#drawn = drawn;
    showFindings(this.#findings, findings.map((finding) => atOwnField(finding, entry)), this.#origins, this.#form, proof?.doubts, this.#choose);
    const place = this.#form && placeOf(this.#origins);
    this.#speaker.replaceChildren(...heading(proof), place ? element("span", { class: "origin faint" }, sayBoth(place)) : "");
    if (proof?.rows) showTranscript(this.#transcript, proof.rows, { choose: this.#choose });
    else this.#transcript.replaceChildren(proof || this.#form ? "" : asTyped(entry));
    this.#translation.replaceChildren(translation(entry.translation));
  }
}

function heading(proof) {
  if (!proof) return [];
  if (!proof.rows) return [say("Pause: {seconds} s", { seconds: proof.pause_s })];
  const language = element("span", { class: "faint" }, sayBoth(proof.language));
  return proof.speaker.en ? [element("b", {}, sayBoth(proof.speaker)), " · ", language] : [language];
}

function asTyped(entry) {
  const lines = Object.entries(entry)
    .filter(([key, text]) => text && typeof text === "string" && key !== "translation")
    .map(([key, text]) => element("p", { class: "written" }, key !== "text" && [element("span", { class: "faint" }, captionOf(key), ": ")], text));
  return element("div", { class: "as-typed" }, lines);
}
