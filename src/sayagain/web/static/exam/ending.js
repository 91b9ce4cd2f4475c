// Has an exam marked once it is over, and closes it.

import { say } from "../captions.js";
import { onSingleClick } from "../dom.js";
import { byId, found } from "../elements.js";
import { progressIn, showingFaults } from "../feedback.js";
import { question } from "../question.js";
import { offerUndo } from "../sight.js";
import { dictationOf } from "./dictation.js";
import { chooser } from "./order.js";
import { stageOf } from "./place.js";
import { section } from "./screen.js";
import { sittingOf } from "./served.js";
import { change, isPresent, keptOf, screen, store } from "./state.js";

const box = byId("exam-results");
const showProgress = progressIn(byId("exam-marking"), say("Marking …"));
let isMarking = false;

/** Fetches the results that the screen lacks. After a failure, it waits to be told to try again. */
export async function followTheEnd() {
  const { exam, results, hasMarkingFailed } = screen.state;
  if (!exam || stageOf(exam) !== "results" || section.hidden || results || hasMarkingFailed || isMarking) return;
  const sitting = sittingOf(exam);
  const request = { text: exam.typed, is_heard: Boolean(exam.isHeard), now_s: (exam.endedAt || Date.now()) / 1000 };
  isMarking = true;
  showProgress({ step: "working" });
  await showingFaults(() => sitting.call("end", request), found("#exam-results > .faults", HTMLElement));
  showProgress(null);
  isMarking = false;
  if (!isPresent(exam)) return followTheEnd();
  if (!sitting.view) return screen.update({ hasMarkingFailed: true });
  change({ view: keptOf(sitting.view) }, { results: sitting.view.results });
  offerReplays();
}

function retry() {
  screen.update({ hasMarkingFailed: false });
  followTheEnd();
}

/** A copy's values can be heard again once the dictation is voiced. The marks do not wait for that. */
async function offerReplays() {
  const job = screen.state.exam && dictationOf(screen.state.exam);
  const isVoiced = await job?.result().catch(() => null);
  if (job && isVoiced) screen.update({ dictationId: job.id });
}

async function close() {
  const text = say("This exam is not marked yet. Drop what you wrote?");
  if (!screen.state.exam?.view.sitting.is_over && !(await question(text, { yes: say("Drop it") }))) return;
  const closed = screen.state.exam;
  store(null);
  offerUndo(say("The exam and its marks are closed."), () => screen.state.exam || store(closed));
}

/** @param {Event} event */
function pauseOthers({ target }) {
  for (const audio of Array.from(box.querySelectorAll("audio"))) if (audio !== target) audio.pause();
}

box.addEventListener("play", pauseOthers, true);
onSingleClick(byId("exam-retry"), retry);
onSingleClick(byId("exam-refile"), () => chooser.click());
chooser.addEventListener("change", retry);
onSingleClick(byId("exam-new"), close);
