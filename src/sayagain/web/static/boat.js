// The user's own boat, which the browser remembers.

import { latestOnly } from "./api.js";
import { byId, settled, valuesOf } from "./dom.js";
import { showingFaults } from "./feedback.js";
import { keep } from "./settings.js";

const form = byId("boat");
const ask = latestOnly();

/** The boat as a station is written, or "" if there is none. */
export let boat = "";
let isEdited = false; // on this visit

function read() {
  return showingFaults(
    async () => {
      const answer = await ask("station", valuesOf(form));
      if (answer.station === boat) return;
      byId("boat-name").textContent = boat = answer.station;
      form.dispatchEvent(new CustomEvent("boat", { detail: { isEdited } }));
    },
    form.querySelector(".faults"),
    form,
  );
}

keep(form);
form.addEventListener("input", () => (isEdited = true));
form.addEventListener("input", settled(read, 400));
read();
