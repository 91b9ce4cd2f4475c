// The exam for a class: its folder as a zip, and two sheets that need no render.

import { ask, Job } from "../api.js";
import { say } from "../captions.js";
import { onSingleClick } from "../dom.js";
import { onDownload, saveFile } from "../downloads.js";
import { byId, fill, found } from "../elements.js";
import { showingFaults, showWarnings } from "../feedback.js";
import { keeping } from "../keeping.js";
import { saveSheet } from "../procedure-card.js";
import { drawIfChanged, view } from "../view.js";
import { form, ordered, seed, setSeed, textsId, textsOf } from "./order.js";
import { worker } from "./work.js";

/** @import { Texts } from "../captions.js" */
/** @import { ExamOrder } from "./forms.js" */
/** @typedef {{order: ExamOrder, more: Record<string, string>}} Asked `more` is added to the order's query. */
/**
 * @typedef {object} State
 * @property {Asked & {job: Job<{remarks: Texts[]}>} | null} folder
 * @property {Texts[] | null} remarks They come with the finished folder.
 * @property {string} drawnSeed A sheet has put this seed into the form.
 */

const zip = found("#exam-zip", HTMLAnchorElement);
const warnings = found("#exam-folder .warnings", HTMLElement);
const card = view(/** @type {State} */ ({ folder: null, remarks: null, drawnSeed: "" }), draw);
const kept = keeping("exam-folder", () => {
  const { folder } = card.state;
  return folder && { ...folder, job: folder.job.kept() };
});
const awaited = worker("exam-make", "exam-making", dropFolder);
/** @type {Promise<unknown>} A sheet waits for the one before it, whose seed it takes. */
let lastSheet = Promise.resolve();

/** @type {(action: () => unknown) => Promise<boolean>} */
const attempt = (action) => showingFaults(action, found("#exam-folder .faults", HTMLElement), form);

/** @param {State} state */
function draw({ folder, remarks, drawnSeed }) {
  zip.hidden = !remarks;
  if (folder) zip.href = folder.job.file;
  drawIfChanged(warnings, remarks, () => showWarnings(warnings, remarks ?? []));
  const note = say("This exam has the seed {seed}. For another one, empty that field under “More settings”.", {
    seed: drawnSeed,
  });
  drawIfChanged(byId("exam-drawn"), drawnSeed, () => fill(byId("exam-drawn"), drawnSeed && note));
}

function dropFolder() {
  card.update({ folder: null, remarks: null });
  kept.save();
}

/**
 * @param {Asked} asked
 * @param {object | null} earlier What the job's `kept` gave on an earlier visit.
 */
async function makeFolder({ order, more }, earlier = null) {
  /** @type {Awaited<ReturnType<typeof textsOf>> | undefined} The file is read once, as another may be chosen later. */
  let texts;
  /** @returns {Promise<[string, Blob]>} */
  const request = async () => {
    texts ??= await textsOf(order);
    const [named, content] = texts;
    return [`exam-folders?${new URLSearchParams({ ...order.query, ...named, ...more })}`, content];
  };
  /** @type {Job<{remarks: Texts[]}>} */
  const job = new Job(request, undefined, earlier);
  card.update({ folder: { order, more, job }, remarks: null });
  kept.save();
  if (await attempt(async () => card.update({ remarks: (await awaited(job)).remarks }))) kept.save();
  else dropFolder();
}

/** @param {string} sheet */
async function makeSheet(sheet) {
  const order = ordered();
  const texts = await textsId(order);
  /** @type {{name: string, html: string, seed: string}} */
  const made = await ask(`exam/sheets${texts && `?texts=${texts}`}`, { ...order.query, sheet });
  if (!seed.value.trim()) {
    setSeed(made.seed);
    card.update({ drawnSeed: made.seed });
  }
  saveSheet(made);
}

onSingleClick(byId("exam-make"), () =>
  makeFolder({ order: ordered(), more: found("#exam-audio", HTMLInputElement).checked ? {} : { "no-audio": "on" } }),
);
onDownload(zip, () => attempt(() => card.state.folder && saveFile(card.state.folder.job)));
for (const sheet of ["cards", "examiner"]) {
  onSingleClick(byId(`exam-${sheet}`), () => {
    lastSheet = lastSheet.then(() => attempt(() => makeSheet(sheet)));
  });
}
seed.addEventListener("input", () => card.update({ drawnSeed: "" }));
if (kept.earlier) makeFolder(kept.earlier, kept.earlier.job);
