// Plays the dictation once. After an interruption it goes on where it was, from the start of a broken phrase.

import { sayBoth, tr } from "../captions.js";
import { byId } from "../dom.js";
import { progressIn, showingFaults } from "../feedback.js";
import { isBroken, mendWith, sound } from "../sound.js";
import { recordingOf } from "./paper.js";
import { exam, note, taskAt } from "./state.js";

const [card, box] = ["exam-sitting", "exam-dictation"].map(byId);
const [audio, faults] = ["audio", ".faults"].map((selector) => card.querySelector(selector));
const [status, resume] = ["p", "button"].map((selector) => box.querySelector(selector));
const showProgress = progressIn(card);
const STATES = {
  playing: tr("The dictation is running."),
  interrupted: tr("The dictation was interrupted."),
  ended: tr("The dictation is over. Check your copy."),
};
let cues = null;

const isDue = () => exam?.ends > 0 && exam.paper.tasks[taskAt()].kind === "copy" && !exam.dictated;

export const isLoaded = () => cues !== null;

/** Tells whether the recording is there. */
export function loadDictation() {
  return showingFaults(async () => {
    const job = recordingOf(0);
    ({ cues } = await job.result(showProgress));
    if (audio.getAttribute("src") !== job.file) audio.src = job.file;
  }, faults);
}

export function unloadDictation() {
  cues = null;
  audio.removeAttribute("src");
  audio.load();
}

/** With the recording loaded it plays just after the click, as Safari demands. */
export async function playDictation() {
  if (!(isLoaded() || (await loadDictation())) || !isDue() || card.closest("[hidden]")) return;
  const broken = cues.find(({ start, end }) => start <= exam.heard && exam.heard < end);
  audio.currentTime = broken ? Math.max(broken.start - 0.2, 0) : exam.heard;
  sound(audio);
  byId("exam-answer").focus({ preventScroll: true });
}

export function showDictation() {
  if (!isDue()) audio.pause();
  const state = exam?.dictated ? "ended" : audio.paused || isBroken(audio) ? "interrupted" : "playing";
  if (box.dataset.state !== state) status.replaceChildren(sayBoth(STATES[state]));
  box.dataset.state = state;
  resume.hidden = state !== "interrupted";
}

audio.addEventListener("timeupdate", () => isDue() && !audio.paused && note({ heard: audio.currentTime }));
audio.addEventListener("ended", () => isDue() && note({ dictated: true }));
mendWith(audio, () => isLoaded() && recordingOf(0));
for (const event of ["play", "pause", "ended", "error"]) audio.addEventListener(event, showDictation);
resume.addEventListener("click", playDictation);
