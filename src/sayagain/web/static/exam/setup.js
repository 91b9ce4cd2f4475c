// Has the server set the exam that the form asks for.

import { found } from "../elements.js";
import { showingFaults } from "../feedback.js";
import { ServedSitting } from "../sitting/served.js";
import { view } from "../view.js";
import { forgetTexts, form, ordered, setSeed, textsId } from "./order.js";
import { open } from "./state.js";
import { worker } from "./work.js";

const awaited = worker("exam-prepare", "exam-preparing");
const chosen = view(ordered(), ({ source }) => {
  found("#exam-order [data-field=file]", HTMLElement).hidden = source !== "file";
});

async function prepare() {
  const order = ordered();
  const { level, reader, ...settings } = order.query;
  forgetTexts();
  const sitting = new ServedSitting(null, () => textsId(order));
  const job = sitting.starting({ source: "exam", part: order.part, level: Number(level) || null, reader, settings });
  const started = await awaited(job);
  setSeed(""); // or the next exam would be this one again
  open(order, started);
}

form.addEventListener("input", () => chosen.update(ordered()));
form.addEventListener("submit", () => showingFaults(prepare, found("#exam-order > .faults", HTMLElement), form));
