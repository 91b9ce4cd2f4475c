// The ways into the course: files, pasted texts, the built-in course, and a call from the message view.

import { ask, builtinCourse } from "../api.js";
import { say } from "../captions.js";
import { byId, onSingleClick, settled, valuesOf } from "../dom.js";
import { findingsOf } from "../feedback.js";
import { keeping } from "../keeping.js";
import { filled, form as messageForm, setField } from "../message.js";
import { question } from "../question.js";
import { add } from "./edits.js";
import { reveal, turnTo } from "./list.js";
import { alone, appending, read, showRefusals } from "./reading.js";
import { change, course, EMPTY, isUnsaved, markKept, onChange, replaceCourse, sent, tick } from "./state.js";

const TRACKS_FOR_RULES = 200; // a long course is slow to send
const [chooser, box, addPasted] = ["file", "pasted", "add-pasted"].map(byId);
// The course follows the box for as long as it has come from nowhere else, and has not been edited.
let followed = null; // {text, tracks, head}
const kept = keeping("pasted", () => ({ text: box.value, followed: followed && { text: followed.text, size: sizeOf(followed) } }), {
  typing: { view: "course", pieces: ({ text, followed }) => (text === followed?.text ? [] : [text]) }, // else the course holds it
});
const sizeOf = ({ head, tracks }) => JSON.stringify([head, tracks]).length;

const follows = () => !course.tracks.length || (followed?.tracks === course.tracks && followed.head === course.head);
const isLeftOver = () => Boolean(box.value.trim()) && box.value !== followed?.text;
const readBox = (options) => read([new File([box.value], "Text")], options);

/** Puts the files at the end of the course or, with `replacing`, in its place. Tells whether that went well. */
async function take(files, replacing) {
  try {
    let whole = replacing ? alone(files[0]) : course;
    const steps = [];
    for (const file of files.slice(replacing ? 1 : 0)) {
      steps.push(await appending(whole, file));
      whole = steps.at(-1)(whole);
    }
    if (replacing) replaceCourse(whole, files.flatMap((file) => file.extras));
    else change(steps.reduce((latest, step) => step(latest), course));
  } catch (error) {
    if (!error.faults) throw error;
    showRefusals(findingsOf(error));
    return false;
  }
  if (replacing) turnTo(0);
  else if (files[0].tracks.length) reveal(files[0].tracks[0]);
  return true;
}

async function open(chosen) {
  const files = await read(chosen.toSorted((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true })));
  if (!files.length) return;
  const names = files.map((file) => file.name).join(", ");
  const answer = isUnsaved()
    ? await question(say("The course has not been saved. What is to be done with “{names}”?", { names }), {
        add: say("Add at the end"),
        replace: say("Replace the course"),
      })
    : "replace";
  const taken = answer && (await take(files, answer === "replace"));
  if (taken && answer === "replace" && files.length === 1) markKept();
}

function openFiles(files) {
  if (!files.length) return;
  byId("lesson").querySelector(".toolbar").scrollIntoView({ block: "nearest" });
  open([...files]).finally(() => (chooser.value = "")); // so that choosing the mended file again counts as a change
}

async function followBox() {
  const text = box.value;
  if (!follows() || text === (followed?.text ?? "")) return;
  const [file] = text.trim() ? await readBox({ quietly: true }) : [null];
  if (file === undefined || !follows() || text !== box.value) return;
  if (!file) showRefusals([]);
  const next = file ? alone(file) : EMPTY;
  followed = { text, ...next };
  tick(file?.extras ?? []);
  change(next, box);
}

async function addBox() {
  const text = box.value;
  const files = await readBox();
  if (!files.length || !(await take(files, !course.tracks.length))) return false;
  if (box.value === text) box.value = "";
  showBox();
  return true;
}

/** Sees to it that no text is left in the box unnoticed. Tells whether to go on. */
export async function settleBox() {
  if (follows()) {
    await followBox();
    return !isLeftOver() && course.tracks.length > 0;
  }
  if (!isLeftOver()) return true;
  const answer = await question(say("The pasted texts are not in the course yet."), {
    add: say("Add them"),
    without: say("Go on without them"),
  });
  return answer === "add" ? addBox() : Boolean(answer);
}

function showBox() {
  if (followed && (followed.tracks !== course.tracks || followed.head !== course.head)) {
    if (box.value === followed.text) box.value = ""; // they are in the course, and are edited there from now on
    followed = null;
  }
  kept.save();
  addPasted.hidden = Boolean(followed) || course === EMPTY || !isLeftOver();
}

/** Its rulebook, and whether it has an MMSI, are noted only where they are not the course's anyway. */
async function addCall() {
  await filled();
  const { rules, dsc } = messageForm.elements;
  const usual = { rules: course.head.rules || rules.options[0].value, dsc: course.head.dsc || dsc.options[0].value };
  const typed = Object.entries({ ...valuesOf(messageForm), language: valuesOf(byId("sound")).language });
  const message = Object.fromEntries(typed.filter(([key, text]) => text && text !== usual[key]));
  if (location.hash === "#course") return add(message);
  addEventListener("hashchange", () => add(message), { once: true });
  location.hash = "course";
}

/** Leads to the message's form, under the course's rulebook and with the way back in sight. */
async function writeCall() {
  if (course.tracks.length) {
    try {
      const { rules } = await ask("editor/rules", sent({ ...course, tracks: course.tracks.slice(-TRACKS_FOR_RULES) }));
      if (rules !== messageForm.elements.rules.value) setField("rules", rules);
    } catch (error) {
      if (!error.faults) throw error;
      return showRefusals(findingsOf(error));
    }
  }
  messageForm.classList.add("for-course");
  location.hash = "preview";
}

function linkStarters() {
  for (const link of byId("starters").querySelectorAll("a")) link.search = `language=${document.documentElement.lang}`;
}

onChange(showBox);
box.addEventListener("input", showBox);
box.addEventListener("input", settled(followBox, 400));
onSingleClick(addPasted, async () => (await addBox()) && box.focus({ preventScroll: true }));
onSingleClick(byId("to-course"), addCall);
onSingleClick(byId("add-call"), writeCall);
addEventListener("hashchange", () => location.hash === "#preview" || messageForm.classList.remove("for-course"));
onSingleClick(byId("add-text"), () => add({ text: "" }, { editing: true }));
chooser.addEventListener("change", () => openFiles(chooser.files));
onSingleClick(byId("builtin"), async () => {
  await builtinCourse().then((file) => openFiles([file]), (error) => showRefusals(findingsOf(error)));
});
// A file may be dropped anywhere: beside the target, the browser would leave the page to show it.
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    byId("drop").classList.toggle("over", type === "dragover");
    if (type !== "drop") return;
    location.hash = "course";
    openFiles(event.dataTransfer.files);
  });
}
document.addEventListener("language", linkStarters);
linkStarters();
box.value = kept.earlier?.text ?? "";
// Another tab may have kept another course since.
if (kept.earlier?.followed?.size === sizeOf(course)) followed = { text: kept.earlier.followed.text, ...course };
followBox();
