// The learner's own texts: a file, the built-in course or that of the course view. The server reads and keeps them.

import { builtinCourse, Job, Refusal } from "./api.js";
import { say, tr } from "./captions.js";
import { contentOf } from "./course/reading.js";
import { course, onChange, sent } from "./course/state.js";
import { byId, element } from "./dom.js";
import { progressIn, showingFaults, showWarnings } from "./feedback.js";
import { keepFile, keeping, keptFile } from "./keeping.js";
import { into, isOwn, plan } from "./practice-plan.js";

const view = document.querySelector("[data-view=practice]");
const [box, chooser, warnings] = ["own-reading", "own-file", "own-warnings"].map(byId);
const { source, first_track: start, order, own_kind: kind, own_level: level, voice } = plan.elements;
const showProgress = progressIn(box, say("Reading …"));
let file = null; // {name, content}, whose content is a promise
let opened = null; // {job, isRead}, which is a promise
let firstTrack = "";
const kept = keeping("first-track", () => firstTrack, { thisTabOnly: true });
const restored = keptFile("practice").then((earlier) => {
  if (earlier && !file) take(earlier);
  openIfWanted();
});

const refusal = (problem) => new Refusal([{ problem }]);

/** The path and the body of the request that has the texts read. Throws a Refusal. */
async function upload() {
  const query = (more) => new URLSearchParams({ level: level.value, voice: voice.value, ...more });
  if (source.value === "course") {
    if (course.tracks.length) return [`own-texts/course?${query()}`, sent()];
    throw refusal(tr("No course is open. Drop or paste your texts under Course."));
  }
  if (source.value === "builtin") return [`own-texts?${query({ name: "course.yaml" })}`, await builtinCourse()];
  await restored;
  if (!file) throw refusal(tr("Choose a file first."));
  return [`own-texts?${query({ name: file.name })}`, await file.content];
}

function open() {
  forget();
  const own = (opened = {});
  own.isForgotten = new Promise((resolve) => (own.onForgotten = resolve));
  own.isRead = showingFaults(async () => {
    const request = await upload();
    if (own !== opened) await new Promise(() => {}); // overtaken, as a discarded job is
    own.job = new Job(...request);
    showTexts(await own.job.result(showProgress));
  }, box.querySelector(".faults"));
}

/** They are read anew when they are next needed. */
export function forget() {
  opened?.job?.discard();
  opened?.onForgotten(false);
  opened = null;
}

function showTexts({ titles, warnings: texts }) {
  const chosen = Number(firstTrack);
  start.replaceChildren(...titles.map((title, index) => element("option", { value: index + 1 }, [index + 1, title].filter(Boolean).join(" · "))));
  if (chosen && chosen <= titles.length) start.value = chosen;
  else if (titles.length) startAt("");
  start.closest(".field").hidden = !titles.length;
  warnings.hidden = !texts.length;
  warnings.querySelector("summary").replaceChildren(say("Warnings: {count}", { count: texts.length }));
  showWarnings(warnings.querySelector("div"), texts);
}

/** What a sitting of these texts is ordered with. */
export const ownOrder = () => ({
  source: "texts",
  kind: kind.value,
  takes_role: kind.value === "role",
  level: Number(level.value) || null,
  settings: { voice: voice.value },
  into: into(),
  first_track: Number(firstTrack) || 1,
  is_shuffled: Boolean(order.value),
});

/** Whether the texts can be read. If not, the form says why. */
export async function hasTexts() {
  if (!opened) open();
  const own = opened;
  if (await Promise.race([own.isRead, own.isForgotten])) return own === opened || hasTexts();
  if (own !== opened) return hasTexts();
  forget();
  return false;
}

/** The id of the job that holds the texts, or "" if the form has none. */
export const textsId = async () => (isOwn() && (await hasTexts()) ? opened.job.id : "");

function take(chosen) {
  file = { name: chosen.name, content: contentOf(chosen) };
  file.content.catch(() => {});
  byId("own-name").textContent = chosen.name;
}

function startAt(number) {
  firstTrack = number;
  kept.save();
}

function showSource() {
  forget();
  byId("own-chooser").hidden = source.value !== "file";
  box.querySelector(".faults").replaceChildren();
  showTexts({ titles: [], warnings: [] });
  openIfWanted();
}

function openIfWanted() {
  if (isOwn() && !opened && !view.hidden && (file || source.value !== "file")) open();
}

source.addEventListener("input", () => {
  startAt("");
  showSource();
});
start.addEventListener("input", () => startAt(start.value));
chooser.addEventListener("change", () => {
  const [chosen] = chooser.files;
  if (!chosen) return;
  startAt("");
  take(chosen);
  file.content
    .then((content) => new File([content], chosen.name), () => null)
    .then((copy) => keepFile("practice", copy))
    .finally(() => chooser.files[0] === chosen && (chooser.value = "")); // so that choosing the mended file again counts as a change
  showSource();
});
for (const control of [level, voice]) {
  control.addEventListener("input", () => {
    forget();
    openIfWanted();
  });
}
onChange(() => source.value === "course" && forget());
view.addEventListener("shown", openIfWanted);
firstTrack = kept.earlier ?? "";
showSource();
