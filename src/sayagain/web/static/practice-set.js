// A set of practice MP3s, of the kind and level that the practice view has chosen.

import { Job } from "./api.js";
import { byId, valuesOf } from "./dom.js";
import { progressIn, showingFaults } from "./feedback.js";
import { freshPlan, plan } from "./practice-plan.js";

const [card, form] = ["car", "exercise-set"].map(byId);
const [make, zip, running] = ["make-set", "set-zip", "set-running"].map(byId);
const showProgress = progressIn(card);
let job = null;

/** The stages are "ready", "rendering" and "done". No button takes another's place, so a double click does no harm. */
function enter(stage) {
  const focused = [make, byId("cancel-set")].includes(document.activeElement);
  make.disabled = stage === "rendering";
  running.hidden = stage !== "rendering";
  zip.hidden = stage !== "done";
  if (focused) ({ ready: make, rendering: byId("cancel-set"), done: zip })[stage].focus();
}

async function render() {
  const own = (job = new Job("exercise-sets", { ...freshPlan(), ...valuesOf(form) }));
  enter("rendering");
  const made = await showingFaults(() => own.result(showProgress), card.querySelector(".faults"), form, plan);
  zip.href = own.file;
  enter(made ? "done" : "ready");
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  job?.discard();
  render();
});
byId("cancel-set").addEventListener("click", () => {
  job.discard();
  enter("ready");
});
addEventListener("beforeunload", (event) => running.hidden || event.preventDefault()); // leaving ends a render
