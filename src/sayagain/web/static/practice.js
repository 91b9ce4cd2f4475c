// The practice view: listen or read, answer, see the marks, go on.

import { say } from "./captions.js";
import { byId, onSingleClick } from "./dom.js";
import { showingFaults } from "./feedback.js";
import { showHistory } from "./progress-card.js";
import { keeping } from "./keeping.js";
import { plan } from "./practice-plan.js";
import { showAnswer, showQuestion } from "./practice-question.js";
import "./practice-set.js";
import { goOnWith, jobFor, next, prepare, sittingOf } from "./practice-sitting.js";
import { question } from "./question.js";
import { openedExercise } from "./sitting/migrations.js";
import { Conversation } from "./speaking/conversation.js";
import { read } from "./stores.js";
import { showTranscript } from "./transcript.js";
import { Transport } from "./transport.js";

const DOUBLE_PRESS_MS = 700;
const view = document.querySelector("[data-view=practice]");
const [card, copy, solution] = ["exercise", "copy", "solution"].map(byId);
const text = copy.elements.copy;
const transcript = card.querySelector(".transcript");
const transport = new Transport(card, start);
let current = {}; // {sitting, view, job, marking, spokenAnswer, isChecking, isRevealed}
const kept = keeping("exercise", () => current.sitting && { sitting: current.sitting.state, job: current.job?.kept(), marking: Boolean(current.marking), text: text.value, spoken: conversation.state }, {
  typing: { view: "practice", pieces: ({ marking, text, spoken }) => [marking ? "" : text, spoken?.typed] },
});
const conversation = new Conversation(byId("speaking"), (hasEnded) => {
  kept.save();
  if (hasEnded) showHistory();
});
let enteredAt = -Infinity;

const attempt = (action) => showingFaults(action, card.querySelector(".faults"), plan, copy);
const keyPhrases = () => [...transcript.querySelectorAll(".phrase")].map((phrase) => phrase.dataset.key);

/** The stages are "idle", "copying" and "marked", or "speaking" for an exercise that takes no answer. */
function enter(stage) {
  card.dataset.stage = stage;
  enteredAt = performance.now();
  text.disabled = byId("again").disabled = stage === "idle";
  text.readOnly = stage === "marked";
  byId("check").disabled = stage !== "copying";
  copy.hidden = stage === "speaking";
  byId("marking").hidden = stage === "idle" || stage === "copying";
  byId("start").classList.toggle("primary", stage === "idle");
}

/** Shows the task of `own.view` as soon as it can be begun. Tells whether no other has taken its place. */
async function pose(own) {
  const { task, exchange } = own.view;
  if (own.job) await transport.open(own.job);
  if (own !== current) return false;
  const takesText = !exchange && task.kind !== "listen";
  showQuestion(own.view);
  if (!takesText) showSolution(task.solution);
  enter(takesText ? "copying" : "speaking");
  if (exchange) conversation.open(own.sitting, own.view, own.spoken);
  return true;
}

const mayDropTyping = () =>
  question(say("What you have written has not been checked yet."), {
    drop: say("Drop it, and start a new exercise"),
  });

async function start() {
  if (((text.value.trim() && !current.marking) || conversation.isUnmarked) && !(await mayDropTyping())) return;
  conversation.close();
  transport.close();
  for (const job of [current.job, current.spokenAnswer]) job?.discard();
  const own = (current = {});
  text.value = "";
  kept.save();
  showQuestion();
  enter("idle");
  attempt(async () => {
    transport.showProgress({ step: "working" });
    const begun = await next().finally(() => own === current && transport.showProgress(null));
    if (!begun || own !== current) return begun?.job?.discard();
    Object.assign(own, begun);
    kept.save();
    if (!(await pose(own))) return;
    // The model of a speaking task waits until it is asked for.
    const { sound, solution: key } = own.view.task;
    if (sound === "instruction") transport.playPhrases(key.rows.filter((row) => row.task).flatMap((row) => row.phrases.map(({ key }) => key)));
    else if (transport.loaded) transport.play();
    (card.dataset.stage === "speaking" ? byId("score") : text).focus({ preventScroll: true });
    const { top } = card.getBoundingClientRect();
    if (!view.hidden && (top < 0 || top > innerHeight / 3)) card.scrollIntoView();
    await own.job?.result();
    kept.save();
    prepare(own.sitting, own.view);
  });
}

/** The exercise of an earlier visit, with what was written and its marks. It waits to be played. */
function resume(stored) {
  const { sitting: state, job, marking, text: wrote, spoken } = openedExercise(stored);
  const own = (current = { sitting: sittingOf(state), marking, spoken });
  text.value = wrote;
  conversation.state = spoken;
  attempt(async () => {
    own.view = await own.sitting.call("look");
    if (own !== current) return;
    // A tab that was open before an update goes on from its place.
    if (stored.order && read("sessionStorage", "sayagain.kept.1.asked")?.length) goOnWith(own.sitting, own.view);
    own.job = jobFor(own.sitting, own.view, job);
    if (!(await pose(own))) return;
    if (marking) showMarks(own, own.view);
    await own.job?.result();
    kept.save();
  });
}

function showMarks(own, { results: [result] }) {
  showAnswer(result, own.job, async (isSame) => {
    const view = await own.sitting.call("settle", { task: result.index, means_the_same: isSame });
    showHistory();
    if (own !== current) return;
    kept.save();
    showMarks(own, view);
    byId("score").focus({ preventScroll: true });
  });
  if (!solution.hidden) showSolution(result.solution);
  enter("marked");
}

function showSolution({ rows, messages, translation: ofTrack }) {
  const translation = [...messages.map((message) => message.translation), ofTrack].filter(Boolean).join("\n");
  showTranscript(transcript, rows.filter((row) => !row.task), { onPhrase: (key) => transport.playPhrases([key]) });
  transport.follow(transcript);
  byId("translation").textContent = translation;
  byId("translation").parentElement.hidden = !translation;
}

async function check() {
  const own = current;
  if (own.isChecking) return;
  own.isChecking = true;
  transport.audio.pause();
  await attempt(async () => {
    await own.job?.result();
    const view = await own.sitting.call("answer", { text: text.value });
    if (own !== current) return;
    own.marking = true;
    kept.save();
    showMarks(own, view);
    byId("score").focus({ preventScroll: solution.hidden }); // a model translation stands above the score
    showHistory();
    if (card.dataset.asks === "term") await sayAnswer(own);
  });
  own.isChecking = false;
}

async function sayAnswer(own) {
  transport.close();
  own.spokenAnswer = own.sitting.recording({ task: own.view.index, part: "term" });
  await transport.open(own.spokenAnswer);
  if (own === current) transport.play();
}

/** The second press of a double one would pass over what the first has brought: the marks, or the next exercise. */
function goOn() {
  const { stage } = card.dataset;
  const isHasty = performance.now() - enteredAt < DOUBLE_PRESS_MS;
  if (stage === "copying" && (text.value.trim() || !isHasty)) check();
  else if (stage !== "copying" && !isHasty) start();
}

enter("idle");
enteredAt = -Infinity;
showQuestion();
plan.addEventListener("submit", start);
copy.addEventListener("submit", (event) => {
  event.preventDefault();
  check();
});
onSingleClick(byId("next"), start);
byId("again").addEventListener("click", () => transport.again());
byId("to-model").addEventListener("click", () => {
  solution.open = true;
  transport.playPhrases(keyPhrases());
});
// The key of a speaking task opens when its model begins.
transport.audio.addEventListener("timeupdate", () => {
  if (byId("to-model").hidden || current.isRevealed || !transcript.querySelector(".lit")) return;
  current.isRevealed = solution.open = true;
});
text.addEventListener("input", kept.save);
view.addEventListener("shown", () => kept.earlier && resume(kept.earlier), { once: true });
view.addEventListener("shown", showHistory);
document.addEventListener("keydown", (event) => {
  if (view.hidden || byId("question").open) return;
  const takesOneLine = card.dataset.asks === "term" && [text, byId("score")].includes(event.target);
  let action;
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey || takesOneLine) && !event.isComposing) action = goOn;
  else if (event.key === "Escape" && transport.loaded) action = () => transport.toggle();
  else if (event.key === "F2" && transport.loaded) action = () => transport.again();
  else return;
  event.preventDefault();
  if (!event.repeat) action();
});
