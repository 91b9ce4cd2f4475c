// The end of the exam: each task with its marks and its model.

import { say, sayBoth } from "../captions.js";
import { byId, element, icon, onSingleClick } from "../dom.js";
import { progressIn, showingFaults, showWarnings } from "../feedback.js";
import { showMarking } from "../marking.js";
import { question } from "../question.js";
import { offerUndo } from "../sight.js";
import { sound } from "../sound.js";
import { showTranscript } from "../transcript.js";
import { Transport } from "../transport.js";
import { recordingOf, served } from "./paper.js";
import { change, exam, keptOf, note, ownRecordings } from "./state.js";
import { answerCaption, captioned, givenOf } from "./texts.js";

const [box, retry, refile] = ["exam-results", "exam-retry", "exam-refile"].map(byId);
const head = box.firstElementChild;
const showProgress = progressIn(head, say("Marking …"));
let visit = null; // the showing of these results, until they are left

export function showResults() {
  if (visit) return;
  const title = head.querySelector("h3");
  title.replaceChildren(say("{exam}: your marks", { exam: exam.paper.title }));
  title.focus({ preventScroll: true });
  scrollTo(0, 0);
  mark();
}

export function forgetResults() {
  visit = null;
  box.querySelectorAll("audio").forEach((audio) => audio.pause());
  byId("exam-marked").replaceChildren();
}

/** What was written is shown first, so that it is there even if the server is not. */
async function mark() {
  const own = (visit = {});
  retry.hidden = refile.hidden = true;
  show({ results: exam.answers.map(() => ({ solution: { rows: [] } })), paper: { warnings: [] } });
  showProgress({ step: "working" });
  const marked = await showingFaults(async () => {
    const dictation = recordingOf(0);
    const recording = await dictation.result().then(() => dictation.id, () => ""); // the marks need no sound
    if (own !== visit) return;
    const view = await served().call("end", { text: exam.typed, is_heard: Boolean(exam.isHeard), now_s: (exam.endedAt || Date.now()) / 1000 });
    if (own !== visit) return;
    note({ view: keptOf(view) });
    show(view, recording);
  }, head.querySelector(".faults"));
  showProgress(null);
  retry.hidden = marked;
  refile.hidden = marked || exam?.order.source !== "file"; // a restarted server needs it, to set the paper again
}

function show({ results, paper: { verdict, warnings } }, recording) {
  const { tasks, seed } = exam.paper;
  const scores = results.flatMap(({ marking }, index) =>
    marking ? [element("li", {}, element("b", {}, `${marking.percent} %`), element("span", {}, sayBoth(tasks[index].title), ". ", sayBoth(marking.summary)))] : [],
  );
  byId("exam-scores").replaceChildren(...scores);
  byId("exam-verdict").replaceChildren(verdict ? sayBoth(verdict) : "", " ", say("Seed: {seed}", { seed }));
  showWarnings(head.querySelector(".warnings"), warnings);
  byId("exam-marked").replaceChildren(...results.map((result, index) => resultCard(tasks[index], result, index, recording)));
}

function resultCard(task, { marking, remark, solution: { text: solution, rows } }, index, recording) {
  const wrote = exam.answers[index].trim();
  const model = task.kind === "copy" ? say("The dictation") : say("The model");
  const texts = [
    wrote && captioned(answerCaption(task), wrote, task.language),
    solution && !task.is_spoken && captioned(model, solution, task.language),
  ];
  const remarks = [exam.late.includes(index) && [say("The time ran out."), " "], remark && sayBoth(remark)];
  return element(
    "section",
    { class: "card result", "data-kind": task.kind },
    element(
      "div",
      { class: "prose" },
      element("h3", {}, element("b", {}, index + 1), " ", sayBoth(task.title)),
      givenOf(task),
      texts.some(Boolean) && element("div", { class: "beside" }, texts),
      wrote && ownRecordings[index] && ownPlayer(ownRecordings[index]),
      remarks.some(Boolean) && element("p", { class: "faint" }, remarks),
    ),
    marking && marksOf({ ...marking, job: task.kind === "copy" && recording }, (isSame) => settle(index, isSame, recording)),
    rows.length > 0 && player(rows, index, task.is_spoken),
  );
}

function ownPlayer(address) {
  const audio = element("audio", { src: address });
  const button = element("button", { type: "button", class: "button" }, icon("play"), say("Your recording"));
  button.addEventListener("click", () => (audio.paused ? sound(audio) : audio.pause()));
  return element("p", { class: "buttons" }, button, audio);
}

async function settle(index, isSame, recording) {
  const own = visit;
  const view = await served().call("settle", { task: index, means_the_same: isSame });
  if (own !== visit) return;
  note({ view: keptOf(view) });
  show(view, recording);
  byId("exam-marked").children[index].querySelector(".points").focus({ preventScroll: true });
}

function marksOf(marking, onSettle) {
  const [score, list] = [element("p", { class: "points", tabindex: -1 }), element("ol", { class: "marks" })];
  showMarking(marking, score, list, onSettle);
  return [score, list];
}

/** A model is recorded when it is first asked for. */
function player(rows, index, withTranscript) {
  const node = byId("exam-player").content.firstElementChild.cloneNode(true);
  const transcript = node.querySelector(".transcript");
  const transport = new Transport(node, () => play(() => transport.play()));
  const play = (action) =>
    showingFaults(async () => {
      const job = recordingOf(index);
      await transport.open(job);
      transport.follow(transcript);
      action();
      await job.result();
    }, node.querySelector(".faults"));
  if (withTranscript) showTranscript(transcript, rows, { onPhrase: (key) => play(() => transport.playPhrases([key])) });
  return node;
}

async function leave() {
  const text = say("This exam is not marked yet. Drop what you wrote?");
  if (!exam.marked && !(await question(text, { yes: say("Drop it") }))) return;
  const closed = exam.kept;
  change(null);
  offerUndo(say("The exam and its marks are closed."), () => exam || change(closed));
}

box.addEventListener("play", ({ target }) => box.querySelectorAll("audio").forEach((audio) => audio === target || audio.pause()), true);
onSingleClick(retry, mark);
onSingleClick(refile, () => byId("exam-file").click());
byId("exam-file").addEventListener("change", () => visit && mark());
onSingleClick(byId("exam-new"), leave);
