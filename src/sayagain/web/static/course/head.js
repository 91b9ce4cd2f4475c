// What holds for the whole course: its name, rulebook and language, the file's settings and stations, and their findings.

import { say, verbatim } from "../captions.js";
import { byId, element, onSingleClick, option } from "../dom.js";
import { noteOf } from "../feedback.js";
import { EntryForm, labelled, SETTING_KEYS, textControl } from "./fields.js";
import { showNotes } from "./notes.js";
import { headFindings, onProof } from "./proofs.js";
import { change, course, onChange } from "./state.js";

const [form, panel, box] = ["lesson-head", "file-settings", "file-notes"].map(byId);
const [notes, findings] = [element("div", { class: "notes" }), element("div")];
const IN_FORM = [...form.elements].map((control) => control.name);
const STATION_KEYS = ["type", "name", "call_sign", "mmsi"];
let built = null; // the head that the panel's forms hold

function typed(head, control) {
  built = head;
  change({ head }, control);
}

function stationForm(key) {
  const read = () => course.head.stations[key];
  const write = (station, control) => typed({ ...course.head, stations: { ...course.head.stations, [key]: station } }, control);
  const remove = element("button", { type: "button", class: "link" }, say("Remove this station"));
  onSingleClick(remove, () => {
    const stations = Object.fromEntries(Object.entries(course.head.stations).filter(([other]) => other !== key));
    change({ head: { ...course.head, stations } });
    panel.querySelector("summary").focus();
  });
  const fields =
    typeof read() === "string"
      ? element("div", { class: "fields" }, labelled("station", say("Station"), textControl("station", read(), write), true))
      : new EntryForm(read, write, { first: STATION_KEYS, further: SETTING_KEYS }).node;
  return element("fieldset", {}, element("legend", {}, key), fields, remove);
}

function showPanel() {
  if (!panel.open || built === course.head) return;
  built = course.head;
  const further = SETTING_KEYS.filter((key) => !IN_FORM.includes(key));
  const settings = new EntryForm(() => course.head, typed, { further, except: IN_FORM });
  panel.lastElementChild.replaceChildren(settings.node, ...Object.keys(built.stations ?? {}).map(stationForm));
}

function showForm() {
  for (const control of form.elements) {
    const text = course.head[control.name] || (control.options?.[0].value ?? "");
    control.querySelector(".as-in-file")?.remove();
    // A file may call its choice by another name, or by a wrong one.
    if (control.options && ![...control.options].some(({ value }) => value === text)) {
      control.append(Object.assign(option(text, verbatim(text)), { className: "as-in-file" }));
    }
    if (control.value !== text) control.value = text;
  }
}

function showFindings() {
  findings.replaceChildren(...headFindings.map(noteOf));
  if (headFindings.some(({ warning, field }) => !warning && !IN_FORM.includes(field))) panel.open = true;
}

box.append(notes, findings);
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => change({ head: { ...course.head, [target.name]: target.value } }, target));
panel.addEventListener("toggle", showPanel);
onProof(showFindings);
onChange(() => {
  showForm();
  showPanel();
  if (!course.tracks.length) findings.replaceChildren();
  showNotes(notes, course.notes, (left) => {
    change({ notes: left });
    box.focus();
  });
});
