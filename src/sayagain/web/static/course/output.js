// The ways out: the zip, and the lesson file. A render works on the course as it was, so editing may go on beside it.

import { ask, Job } from "../api.js";
import { say } from "../captions.js";
import { byId, download, element, onSingleClick, valuesOf } from "../dom.js";
import { onDownload, saveFile } from "../downloads.js";
import { forgetNotices, progressIn, showingFaults } from "../feedback.js";
import { megabytes } from "../files.js";
import { keeping } from "../keeping.js";
import { minutes } from "../phrases.js";
import { question } from "../question.js";
import { faultCount } from "./bar.js";
import { onProof } from "./proofs.js";
import { settleBox } from "./sources.js";
import { course, isAlike, isUnsaved, markKept, onChange, sent, settingsForm } from "./state.js";

const [box, renderButton, zip, unpack] = ["rendering", "render", "zip", "unpack"].map(byId);
const showBar = progressIn(box);
let render = null; // {job, course, settings}, `result` once it is done, and `isRepeated` while it is made again
const kept = keeping("course-zip", () => render && { job: render.job.kept(), course: { ...render.course, sheets: [] }, settings: render.settings });

const settings = () => JSON.stringify(valuesOf(settingsForm));
const isRendering = () => Boolean(render && (!render.result || render.isRepeated));
const attempt = (action) => showingFaults(action, box.querySelector(".faults"), settingsForm);

function show() {
  const isDone = Boolean(render) && !isRendering();
  const isCurrent = isDone && isAlike(render.course, course) && render.settings === settings();
  const hadFocus = [renderButton, box.querySelector("button")].includes(document.activeElement);
  // It keeps its place and the focus during a render, so that a second click or Enter meets nothing else.
  renderButton.disabled = !isRendering() && (!course.tracks.length || faultCount() > 0);
  renderButton.ariaDisabled = isRendering();
  renderButton.hidden = isCurrent;
  zip.hidden = !isDone;
  zip.classList.toggle("primary", isCurrent);
  const note = isDone ? element("p", { class: isCurrent ? "note done" : "note" }, isCurrent ? ready() : outdated()) : "";
  if (unpack.textContent !== (note.textContent ?? "")) unpack.replaceChildren(note);
  if (hadFocus && !isRendering()) (isCurrent ? zip : renderButton).focus({ preventScroll: true });
}

function ready() {
  const size = `${minutes(render.result.duration_s)} min, ${megabytes(render.result.bytes)} MB`;
  return say("Ready: {size}. Unpack the zip and open index.html.", { size });
}

function outdated() {
  const title = render.course.head.title;
  if (title) return say("The zip holds “{title}”, without what you have changed or opened since.", { title });
  return say("The zip holds the course, without what you have changed or opened since.");
}

function giveUp() {
  const job = render?.job;
  render = null;
  kept.save();
  show();
  job?.discard();
}

async function make() {
  if (!(await settleBox()) || isRendering()) return;
  giveUp();
  forgetNotices();
  follow(course, settings());
}

/** Has that course rendered or, with `earlier`, takes up the render of an earlier visit. */
async function follow(state, chosen, earlier = null) {
  const job = new Job("editor/courses", { ...sent(state), settings: JSON.parse(chosen), reader: document.documentElement.lang }, earlier);
  const own = (render = { job, course: state, settings: chosen });
  kept.save();
  box.querySelector(".faults").replaceChildren();
  show();
  const made = await attempt(async () => {
    own.result = await job.result((progress) => {
      showBar(progress);
      own.isRepeated = job.finished && Boolean(progress);
      if (own.result) show();
    });
    zip.href = job.file;
  });
  if (!made) return giveUp();
  kept.save();
  show();
}

/** Takes up the render of an earlier visit. */
export function resumeRender() {
  if (!kept.earlier) return;
  const { job, course: state, settings: chosen } = kept.earlier;
  follow(state, chosen, job);
}

async function save() {
  if (!(await settleBox())) return;
  if ([course, ...course.tracks].some(({ notes }) => notes.some((note) => !note.warning))) {
    const lacking = say("Some of the opened file could not be read: see the faults with the button “Dealt with”. The saved file will lack that, and will not say so.");
    if (!(await question(lacking, { save: say("Save anyway") }))) return;
  }
  const saved = course;
  await attempt(async () => {
    const { text } = await ask("editor/yaml", sent(saved));
    const url = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
    download(url, "lesson.yaml");
    setTimeout(() => URL.revokeObjectURL(url), 60_000);
    markKept(saved);
  });
}

onSingleClick(renderButton, make);
onSingleClick(box.querySelector("button"), giveUp);
onSingleClick(byId("save"), () => course.tracks.length && save());
onDownload(zip, () => attempt(() => saveFile(render.job)));
onChange(show);
onProof(show);
addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
