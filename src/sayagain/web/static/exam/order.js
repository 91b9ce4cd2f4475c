// What the form asks for, and how that is sent to the server.

import { builtinCourse, Job, Refusal } from "../api.js";
import { tr } from "../captions.js";
import { byId, valuesOf } from "../dom.js";
import { keepFile, keeping, keptFile } from "../keeping.js";
import { keep } from "../settings.js";
import { ServedSitting } from "../sitting/served.js";

export const form = byId("exam-order");
const chooser = byId("exam-file");
const LIMIT = Number(chooser.dataset.bytes);
const seed = byId("exam-seed");
const kept = keeping("seed", () => seed.value, { thisTabOnly: true });
let upload = null; // the job that holds the texts
const restored = keptFile("exam").then((file) => {
  if (!file || chooser.files.length) return;
  const transfer = new DataTransfer();
  transfer.items.add(file);
  chooser.files = transfer.files;
});

const refusal = (problem) => new Refusal([{ field: "file", problem }]);

/** As {source, query}. The seed is not among the form's kept values, or every exam would be the same. */
export function ordered() {
  const { source, ...settings } = valuesOf(form);
  return { source, query: { ...settings, seed: seed.value, reader: document.documentElement.lang } };
}

/** The name and the bytes of the order's texts. Throws a Refusal. */
async function textsOf({ source }) {
  if (source === "fresh") return [{}, new Blob()];
  if (source === "builtin") return [{ name: "course.yaml" }, await builtinCourse()];
  await restored;
  const [file] = chooser.files;
  if (!file) throw refusal(tr("Choose a file."));
  const most = LIMIT / 2 ** 20;
  if (file.size > LIMIT) throw refusal(tr("It is larger than {most} MB. Split it.", { most }));
  const bytes = await file.arrayBuffer().catch(() => null); // a browser cannot read a file that was saved anew
  if (!bytes) throw refusal(tr("It cannot be read. Choose it again."));
  return [{ name: file.name }, new Blob([bytes])];
}

/** A job's path and body. Throws a Refusal. */
export async function requestFor(path, order, more = {}) {
  const [named, content] = await textsOf(order);
  return [`${path}?${new URLSearchParams({ ...order.query, ...named, ...more })}`, content];
}

/** The id of the job that holds the order's texts, or "" for fresh ones. Throws a Refusal. */
export async function textsId(order) {
  if (order.source === "fresh") return "";
  if (!upload) {
    const [named, content] = await textsOf(order);
    upload ??= new Job(`own-texts/unread?${new URLSearchParams(named)}`, content);
  }
  const own = upload;
  await own.result().catch((error) => {
    if (own === upload) upload = null;
    throw error;
  });
  return own.id;
}

/** The job that starts the order's sitting. Throws a Refusal. */
export async function startingJob(order) {
  upload = null;
  const texts = await textsId(order);
  const { level, reader, ...settings } = order.query;
  return new ServedSitting(null, async () => texts).starting({ source: "exam", level: Number(level) || null, reader, settings });
}

export function clearSeed() {
  seed.value = "";
  kept.save();
}

function showChooser() {
  chooser.closest(".field").hidden = form.elements.source.value !== "file";
}

keep(form);
seed.value = kept.earlier ?? "";
seed.closest("details").open = Boolean(seed.value);
seed.addEventListener("input", kept.save);
chooser.addEventListener("change", () => keepFile("exam", chooser.files[0]?.size <= LIMIT ? chooser.files[0] : null));
chooser.addEventListener("change", () => (upload = null));
showChooser();
form.addEventListener("input", showChooser);
