// A set of practice MP3s, of the kind and level that the practice view has chosen.

import { Job } from "./api.js";
import { byId, valuesOf } from "./dom.js";
import { onDownload, saveFile } from "./downloads.js";
import { progressIn, showingFaults } from "./feedback.js";
import { keeping } from "./keeping.js";
import { freshPlan, plan } from "./practice-plan.js";
import { keep } from "./settings.js";

const [card, form] = ["car", "exercise-set"].map(byId);
const [make, zip, running] = ["make-set", "set-zip", "set-running"].map(byId);
const showBar = progressIn(card);
const attempt = (action) => showingFaults(action, card.querySelector(".faults"), form, plan);
const kept = keeping("exercise-set", () => job && { order, job: job.kept() });
let [job, order] = [null, null];

/** The stages are "ready", "rendering" and "done". No button takes another's place, so a double click does no harm. */
function enter(stage) {
  const focused = [make, byId("cancel-set"), zip].includes(document.activeElement);
  make.disabled = stage === "rendering";
  running.hidden = stage !== "rendering";
  zip.hidden = stage !== "done";
  if (focused) ({ ready: make, rendering: byId("cancel-set"), done: zip })[stage].focus();
}

function giveUp() {
  job?.discard();
  job = null;
  kept.save();
  enter("ready");
}

async function render(wanted, earlier = null) {
  job?.discard();
  job = new Job("exercise-sets", (order = wanted), earlier);
  enter("rendering");
  kept.save();
  if (!(await attempt(() => job.result(showProgress)))) return giveUp();
  zip.href = job.file;
  kept.save();
  enter("done");
}

/** A set that is made again for its download shows that as the first did. */
function showProgress(progress) {
  showBar(progress);
  if (job?.finished) enter(progress ? "rendering" : "done");
}

keep(form);
form.addEventListener("submit", () => render({ ...freshPlan(), ...valuesOf(form) }));
onDownload(zip, () => attempt(() => saveFile(job)));
byId("cancel-set").addEventListener("click", giveUp);
if (kept.earlier) {
  card.open = true;
  render(kept.earlier.order, kept.earlier.job);
}
