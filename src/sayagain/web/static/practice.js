// The practice view: listen, copy, see the marks, go on.

import { ask, Job } from "./api.js";
import { byId, say, valuesOf } from "./dom.js";
import { showingFaults } from "./feedback.js";
import { showHistory } from "./history.js";
import { showMarking } from "./marking.js";
import "./practice-set.js";
import { keep } from "./settings.js";
import { showTranscript } from "./transcript.js";
import { Transport } from "./transport.js";

const view = document.querySelector("[data-view=practice]");
const [card, plan, copy] = ["exercise", "plan", "copy"].map(byId);
const text = copy.elements.copy;
const transcript = card.querySelector(".transcript");
const transport = new Transport(card, start);
let current = null;
let ahead = null; // made while the current one is answered

const attempt = (action) => showingFaults(action, card.querySelector(".faults"), plan, copy);

/** The stages are "idle", "copying" and "marked", or "speaking" for an exercise that takes no copy. */
function enter(stage) {
  card.dataset.stage = stage;
  text.disabled = byId("again").disabled = stage === "idle";
  text.readOnly = stage === "marked";
  byId("check").disabled = stage !== "copying";
  copy.hidden = stage === "speaking";
  byId("marking").hidden = stage === "idle" || stage === "copying";
  byId("start").classList.toggle("primary", stage === "idle");
}

function start() {
  transport.close();
  current?.discard();
  const own = (current = ahead ?? new Job("exercises", valuesOf(plan)));
  ahead = null;
  text.value = "";
  byId("solution").open = false;
  enter("idle");
  attempt(async () => {
    const exercise = await transport.open(own);
    if (exercise.solution) {
      showSpeakingTask();
      showSolution(exercise.solution);
    }
    enter(exercise.solution ? "speaking" : "copying");
    if (!view.hidden) transport.play();
    (exercise.solution ? byId("score") : text).focus();
    await own.result();
    ahead = new Job("exercises", valuesOf(plan));
  });
}

function showSpeakingTask() {
  byId("score").replaceChildren(
    say(
      "Hear the situation, and speak your call aloud in the pause. The model call follows.",
      "Hören Sie die Lage und sprechen Sie Ihren Anruf laut in die Pause. Danach folgt die Musterlösung.",
    ),
  );
  byId("marks").replaceChildren();
}

function showSolution({ rows, translation }) {
  showTranscript(transcript, rows, { onPhrase: (key) => transport.playPhrases([key]) });
  transport.follow(transcript);
  byId("translation").textContent = translation;
  byId("translation").parentElement.hidden = !translation;
}

async function check() {
  const own = current;
  transport.audio.pause();
  await attempt(async () => {
    await own.result();
    const marking = await ask(`exercises/${own.id}/copy`, { copy: text.value });
    if (own !== current) return;
    showMarking(marking, byId("score"), byId("marks"));
    showSolution(marking.solution);
    enter("marked");
    byId("score").focus();
    showHistory();
  });
}

keep(plan);
enter("idle");
plan.addEventListener("submit", start);
plan.addEventListener("input", () => {
  ahead?.discard();
  ahead = null;
});
copy.addEventListener("submit", (event) => {
  event.preventDefault();
  check();
});
byId("next").addEventListener("click", start);
byId("again").addEventListener("click", () => transport.again());
view.addEventListener("shown", showHistory);
document.addEventListener("keydown", (event) => {
  if (view.hidden || event.repeat) return;
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) (card.dataset.stage === "copying" ? check : start)();
  else if (event.key === "Escape" && transport.loaded) transport.toggle();
  else if (event.key === "F2" && transport.loaded) transport.again();
  else return;
  event.preventDefault();
});
