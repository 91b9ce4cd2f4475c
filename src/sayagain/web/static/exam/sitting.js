// The tasks, one after the other and against the clock.

import { say, sayBoth, tr } from "../captions.js";
import { byId, element, icon, onSingleClick } from "../dom.js";
import { showingFaults, showWarnings } from "../feedback.js";
import { minutes } from "../phrases.js";
import { question } from "../question.js";
import { CallBox } from "../speaking/call-box.js";
import { isLoaded, loadDictation, playDictation, showDictation } from "./dictation.js";
import { served } from "./paper.js";
import { change, exam, keptOf, note, ownRecordings, taskAt } from "./state.js";
import { answerCaption, captioned, givenOf } from "./texts.js";

const [card, answer, clock, start, bell] = ["sitting", "answer", "clock", "start", "bell"].map((name) => byId(`exam-${name}`));
const LAST_S = 60;
const TIME_UP = tr("The time is up. What you had written is handed in.");
const callBox = new CallBox(answer.closest(".field"), () => served().hearingPath(taskAt()));
let shown = ""; // which task is on the screen, and whether its clock runs
let isCalling = false;
let lookedAt = 0; // the end of the last task whose time the server was asked about

const isLast = () => exam.answers.length === exam.paper.tasks.length;

export function showSitting() {
  const { paper, ends, answers, late } = exam;
  const at = taskAt();
  const task = paper.tasks[at];
  byId("exam-waiting").hidden = ends > 0;
  byId("exam-task").hidden = !ends;
  if (answer.value !== (answers[at] ?? "")) answer.value = answers[at] ?? "";
  showDictation();
  tick();
  const showing = `${exam.view.sitting.id} ${at} ${ends > 0}`;
  if (shown === showing || exam.ends !== ends) return;
  shown = showing;
  const count = paper.tasks.length;
  const isBegun = answers.length > 0;
  byId("exam-place").replaceChildren(paper.certificate, " · ", say("Task {number} of {count}", { number: at + 1, count }));
  byId("exam-title").replaceChildren(sayBoth(task.title));
  byId("exam-stop").replaceChildren(isBegun ? say("End the exam now") : say("Back"));
  byId("exam-advice").hidden = isBegun;
  showWarnings(card.querySelector(".warnings"), ends ? [] : late.includes(at - 1) ? [TIME_UP] : isBegun ? [] : paper.remarks);
  card.querySelector(".faults").replaceChildren();
  callBox.show(ends > 0 && task.is_spoken, Boolean(exam.isHeard));
  if (ends) showTask(task);
  else showSchedule(at);
  if (!isBegun) prepare();
  // Never the start button: after the time has run out, the candidate may still be typing spaces.
  (ends && !task.is_spoken ? answer : byId("exam-title")).focus({ preventScroll: true });
  scrollTo(0, 0);
}

export function forgetSitting() {
  shown = "";
  callBox.show(false);
}

function showSchedule(at) {
  const rows = exam.paper.tasks.map(({ title, time_s: seconds }, index) =>
    element(
      "li",
      index === at ? { "aria-current": "step" } : {},
      element("b", {}, index + 1),
      sayBoth(title),
      element("span", { class: "faint" }, index < at ? [icon("right"), say("handed in")] : `${Math.round(seconds / 60)} min`),
    ),
  );
  byId("exam-schedule").replaceChildren(...rows);
}

function showTask(task) {
  const copy = exam.answers[0].trim() || say("You wrote nothing.");
  const given = task.kind === "translate-copy" ? [captioned(say("Your copy"), copy, exam.paper.tasks[0].language)] : givenOf(task);
  byId("exam-instruction").replaceChildren(sayBoth(task.prompt));
  byId("exam-given").replaceChildren(...given);
  byId("exam-dictation").hidden = task.kind !== "copy";
  byId("exam-caption").replaceChildren(answerCaption(task), task.is_spoken ? element("span", { class: "optional" }, "optional") : "");
  Object.assign(answer, { lang: task.language, rows: task.is_spoken ? 4 : 7 });
  const onward = task.is_spoken ? say("Next task") : say("Hand in and go on");
  byId("exam-hand-in").firstElementChild.replaceChildren(isLast() ? say("Finish, and see the marks") : onward);
}

/** The clock starts only once the dictation can be heard. */
async function prepare() {
  start.disabled = true;
  await loadDictation();
  start.disabled = false;
}

/** Makes a call with what has been typed. After an answer that was in time, the next task begins at once. */
async function step(name) {
  if (isCalling) return;
  const [sitting, before] = [served(), JSON.stringify(exam.view)];
  isCalling = true;
  await showingFaults(async () => {
    let view = await sitting.call(name, { text: exam.typed, is_heard: Boolean(exam.isHeard) });
    if (name === "answer" && view.has_next && !view.sitting.answers.at(-1).is_late) view = await sitting.call("next");
    if (JSON.stringify(exam?.view) === before && !exam.over) change({ view: keptOf(view), ...((name === "next" || view.index !== taskAt()) && { typed: "", isHeard: false }) }); // or another tab was quicker
    lookedAt = 0;
  }, card.querySelector(".faults"));
  isCalling = false;
}

async function begin() {
  const task = exam.paper.tasks[exam.answers.length];
  if (task.kind === "copy" && !isLoaded()) return prepare();
  await step("next");
  if (task.kind === "copy") playDictation();
}

/** The clock is a time of day, so it needs no tick to run on. After it has run out, the next waits for the candidate. */
export function tick() {
  if (!exam || exam.over) return;
  const left = exam.ends ? Math.ceil((exam.ends - Date.now()) / 1000) : exam.paper.tasks[taskAt()].time_s;
  const isShort = left <= LAST_S;
  clock.querySelector("time").textContent = minutes(Math.max(left, 0));
  if (isShort !== clock.classList.contains("short")) bell.replaceChildren(isShort ? say("One minute left.") : "");
  clock.classList.toggle("short", isShort);
  answer.readOnly = left <= 0;
  if (left > 0 || isCalling || lookedAt === exam.ends) return;
  lookedAt = exam.ends;
  if (!card.closest("[hidden]")) byId("question").close();
  step("look");
}

/** Whether the candidate has said yes, and the task is still the one that they meant. */
async function confirmed(text, yes) {
  const { ends } = exam;
  return (await question(text, { yes })) && exam?.ends === ends;
}

async function handIn() {
  if (callBox.isBusy) return callBox.release(); // the candidate must see what was heard
  ownRecordings[taskAt()] = callBox.recording;
  const task = exam.paper.tasks[taskAt()];
  const isEmpty = !task.is_spoken && !answer.value.trim();
  if (isEmpty || (task.kind === "copy" && !exam.dictated)) {
    const text = isEmpty
      ? say("You have written nothing, and cannot come back to this task.")
      : say("The dictation is not over, and you cannot come back to it.");
    if (!(await confirmed(text, say("Hand it in")))) return;
  }
  step("answer");
}

async function stop() {
  if (!exam.answers.length) return change(null);
  const text = say("End the exam? What you have written so far is marked.");
  if (await confirmed(text, say("End the exam"))) change({ endedAt: Date.now() });
}

answer.addEventListener("input", () => exam?.ends && note({ typed: answer.value, isHeard: callBox.isUnsettled }));
onSingleClick(start, begin);
onSingleClick(byId("exam-hand-in"), handIn);
onSingleClick(byId("exam-stop"), stop);
