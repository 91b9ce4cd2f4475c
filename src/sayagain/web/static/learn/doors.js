// The first screen. The door that was taken is remembered, and its view opens from then on.

import { byId, fill, found } from "../elements.js";
import { showingFaults } from "../feedback.js";
import { put, read } from "../stores.js";
import { drawIfChanged, view } from "../view.js";
import { viewNamed } from "./going.js";
import { change, loadProgress, onProgress } from "./learner.js";
import { certificateButtons } from "./parts.js";
import { sittingOnThePath } from "./path.js";
import { begin } from "./sitting.js";

/** @import { Progress } from "../sitting/forms.js" */
/** @typedef {{progress: Progress | null, hasFailed: boolean, isStarting: boolean}} State */

const DOOR = "sayagain.door";
const section = viewNamed("start");
const links = Array.from(section.querySelectorAll("a"));
const form = found("#first-choice", HTMLFormElement);
const date = found("#first-choice [name=exam_date]", HTMLInputElement);
const doors = view(/** @type {State} */ ({ progress: null, hasFailed: false, isStarting: false }), draw);

/** Returns the name of the view for an address that names none. */
export function openingView() {
  const door = read("localStorage", DOOR);
  return links.some(({ hash }) => hash === `#${door}`) ? door : "start";
}

/** @param {State} state */
function draw({ progress, hasFailed, isStarting }) {
  const isChosen = Boolean(progress?.learner.certificate) && !isStarting;
  byId("to-home").hidden = !isChosen && !hasFailed;
  byId("learn-door").hidden = isChosen || hasFailed;
  form.hidden = !progress;
  form.inert = isStarting;
  const [list, certificates] = [byId("first-certificates"), progress?.certificates ?? []];
  drawIfChanged(list, certificates, () => fill(list, certificateButtons(certificates, startWith)));
}

/** @param {string} certificate */
async function startWith(certificate) {
  if (!date.reportValidity()) return;
  put("localStorage", DOOR, "practice");
  doors.update({ isStarting: true });
  const chosenAndStarted = async () => {
    await change({ certificate, exam_date: date.value });
    return sittingOnThePath();
  };
  await begin(chosenAndStarted, byId("door-faults"), form);
  doors.update({ isStarting: false });
}

for (const link of links) link.addEventListener("click", () => put("localStorage", DOOR, link.hash.slice(1)));
form.addEventListener("submit", (event) => event.preventDefault());
onProgress((progress) => doors.update({ progress }));
section.addEventListener("shown", async () => {
  doors.update({ hasFailed: !(await showingFaults(loadProgress, byId("door-faults"))) });
});
