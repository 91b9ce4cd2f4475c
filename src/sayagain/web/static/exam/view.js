// The exam view: the form, the sitting or the results, whichever is due.

import { byId } from "../dom.js";
import { withdraw } from "../sight.js";
import { showDictation, unloadDictation } from "./dictation.js";
import { dropRecordings } from "./paper.js";
import { forgetResults, showResults } from "./results.js";
import "./setup.js";
import { forgetSitting, showSitting, tick } from "./sitting.js";
import { changes, exam } from "./state.js";

const view = document.querySelector("[data-view=exam]");
const TICK_MS = 250;
let paper = null; // the id of the sitting whose recordings are held

function show() {
  const stage = !exam ? "setup" : exam.over ? "results" : "sitting";
  const before = view.dataset.stage;
  view.dataset.stage = stage;
  if (exam && !view.hidden) withdraw("undo");
  for (const name of ["setup", "sitting", "results"]) byId(`exam-${name}`).hidden = name !== stage;
  document.querySelector("nav a[href='#exam']").classList.toggle("running", exam?.ends > 0);
  if (paper !== exam?.view.sitting.id) {
    paper = exam?.view.sitting.id;
    [dropRecordings, unloadDictation, forgetSitting, forgetResults].forEach((forget) => forget());
  }
  showDictation();
  if (view.hidden) return;
  if (stage === "sitting") showSitting();
  else if (stage === "results") showResults();
  else if (before && before !== stage) view.querySelector("h2").focus();
}

changes.addEventListener("change", show);
view.addEventListener("shown", show);
setInterval(tick, TICK_MS);
show();
