// The ways out: the zip, and the lesson file. A render works on the course as it was, so editing may go on beside it.

import { ask, Job } from "../api.js";
import { byId, download, element, onSingleClick, say, valuesOf } from "../dom.js";
import { forgetNotices, progressIn, showingFaults } from "../feedback.js";
import { minutes } from "../phrases.js";
import { question } from "../question.js";
import { faultCount } from "./bar.js";
import { onProof } from "./proofs.js";
import { megabytes } from "./reading.js";
import { settleBox } from "./sources.js";
import { course, isUnsaved, markKept, onChange, sent, settingsForm } from "./state.js";

const [box, renderButton, zip, unpack] = ["rendering", "render", "zip", "unpack"].map(byId);
const showProgress = progressIn(box);
let render = null; // {job, course, settings}, and `result` once it is done

const settings = () => JSON.stringify(valuesOf(settingsForm));
const isRendering = () => Boolean(render && !render.result);
const attempt = (action) => showingFaults(action, box.querySelector(".faults"), settingsForm);

function show() {
  const isCurrent = Boolean(render?.result) && render.course === course && render.settings === settings();
  const hadFocus = [renderButton, box.querySelector("button")].includes(document.activeElement);
  // It keeps its place and the focus during a render, so that a second click or Enter meets nothing else.
  renderButton.disabled = !isRendering() && (!course.tracks.length || faultCount() > 0);
  renderButton.ariaDisabled = isRendering();
  renderButton.hidden = isCurrent;
  zip.hidden = !render?.result;
  zip.classList.toggle("primary", isCurrent);
  const note = render?.result ? element("p", { class: isCurrent ? "note done" : "note" }, isCurrent ? ready() : outdated()) : "";
  if (unpack.textContent !== (note.textContent ?? "")) unpack.replaceChildren(note);
  if (hadFocus && !isRendering()) (isCurrent ? zip : renderButton).focus({ preventScroll: true });
}

function ready() {
  const size = `${minutes(render.result.duration_s)} min, ${megabytes(render.result.bytes)} MB`;
  return say(`Ready: ${size}. Unpack the zip and open index.html.`, `Fertig: ${size}. Entpacken Sie das Zip und öffnen Sie index.html.`);
}

function outdated() {
  const title = render.course.head.title;
  const [english, german] = title ? [`“${title}”`, `„${title}“`] : ["the course", "den Kurs"];
  return say(`The zip holds ${english}, without what you have changed or opened since.`, `Das Zip enthält ${german}, ohne das, was Sie seither geändert oder geöffnet haben.`);
}

function giveUp() {
  const job = render?.job;
  render = null;
  show();
  job?.discard();
}

async function make() {
  if (!(await settleBox()) || isRendering()) return;
  giveUp();
  forgetNotices();
  const own = (render = { job: new Job("editor/courses", sent()), course, settings: settings() });
  box.querySelector(".faults").replaceChildren();
  show();
  const made = await attempt(async () => {
    own.result = await own.job.result(showProgress);
    zip.href = own.job.file;
  });
  if (made) show();
  else giveUp();
}

async function save() {
  if (!(await settleBox())) return;
  if ([course, ...course.tracks].some(({ notes }) => notes.some((note) => !note.warning))) {
    const lacking = say(
      "Some of the opened file could not be read: see the faults that name it. The saved file will lack that, and will not say so.",
      "Ein Teil der geöffneten Datei war nicht lesbar: siehe die Fehler, die sie nennen. Er fehlt dann in der gespeicherten Datei, ohne Hinweis.",
    );
    if (!(await question(lacking, { save: say("Save anyway", "Trotzdem speichern") }))) return;
  }
  const saved = course;
  const went = await attempt(async () => {
    const { text } = await ask("editor/yaml", sent(saved));
    const url = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
    download(url, "lesson.yaml");
    setTimeout(() => URL.revokeObjectURL(url), 60_000);
    markKept(saved);
  });
  if (!went) box.scrollIntoView();
}

onSingleClick(renderButton, make);
onSingleClick(box.querySelector("button"), giveUp);
onSingleClick(byId("save"), () => course.tracks.length && save());
onChange(show);
onProof(show);
addEventListener("beforeunload", (event) => (isRendering() || isUnsaved()) && event.preventDefault());
