// A set of MP3s, of the kind and level that free practice has chosen. Only a server makes it.

import { Job } from "../api.js";
import { say } from "../captions.js";
import { valuesOf } from "../dom.js";
import { onDownload, saveFile } from "../downloads.js";
import { byId, element, found } from "../elements.js";
import { progressIn, showingFaults } from "../feedback.js";
import { keeping } from "../keeping.js";
import { keep } from "../settings.js";
import { drawIfChanged, view } from "../view.js";
import { freshPlan, plan } from "./plan.js";

/** @typedef {Record<string, string>} Order */
/** @typedef {{set: {order: Order, job: Job<unknown>} | null, isWorking: boolean, wanted: Order}} State */

const card = found("#car", HTMLDetailsElement);
const form = found("#exercise-set", HTMLFormElement);
const make = found("#make-set", HTMLButtonElement);
const zip = found("#set-zip", HTMLAnchorElement);
const [cancel, outdated] = ["cancel-set", "set-outdated"].map(byId);
const showBar = progressIn(card);
const chosen = () => ({ ...freshPlan(), ...valuesOf(form) });

keep(form);
const car = view(/** @type {State} */ ({ set: null, isWorking: false, wanted: chosen() }), draw);
const kept = keeping("exercise-set", () => {
  const { set } = car.state;
  return set && { order: set.order, job: set.job.kept() };
});

/** @type {(action: () => unknown) => Promise<boolean>} */
const attempt = (action) => showingFaults(action, byId("set-faults"), form, plan);

/**
 * No button takes another's place, so a double click does no harm.
 * @param {State} state
 */
function draw({ set, isWorking, wanted }) {
  const isDone = set !== null && !isWorking;
  const isOutdated = isDone && Object.keys({ ...wanted, ...set.order }).some((key) => wanted[key] !== set.order[key]);
  const focused = [make, cancel, zip].find((control) => control === document.activeElement);
  make.disabled = isWorking;
  byId("set-running").hidden = !isWorking;
  zip.hidden = !isDone;
  zip.classList.toggle("primary", !isOutdated);
  if (set) zip.href = set.job.file;
  drawIfChanged(outdated, isOutdated, () => {
    const text = say("The zip is outdated: you have changed the choices or the language since it was made.");
    outdated.replaceChildren(isOutdated ? element("p", { class: "note" }, text) : "");
  });
  if (focused) (isWorking ? cancel : isDone ? zip : make).focus();
}

function giveUp() {
  car.state.set?.job.discard();
  car.update({ set: null, isWorking: false });
  kept.save();
}

/** @type {(order: Order, earlier?: object) => Promise<void>} */
async function render(order, earlier) {
  car.state.set?.job.discard();
  const job = new Job("exercise-sets", order, earlier);
  car.update({ set: { order, job }, isWorking: true });
  kept.save();
  /** @param {object | null} progress A set that is made again for its download shows that as the first did. */
  const showProgress = (progress) => {
    showBar(progress);
    if (job.finished) car.update({ isWorking: Boolean(progress) });
  };
  if (!(await attempt(() => job.result(showProgress)))) return giveUp();
  car.update({ isWorking: false });
  kept.save();
}

const noteChoices = () => car.update({ wanted: chosen() });
for (const each of [plan, form]) each.addEventListener("input", noteChoices);
document.addEventListener("language", noteChoices);
form.addEventListener("submit", () => render(chosen()));
onDownload(zip, () => attempt(() => car.state.set && saveFile(car.state.set.job)));
cancel.addEventListener("click", giveUp);
if (kept.earlier) {
  card.open = true;
  render(kept.earlier.order, kept.earlier.job);
}
