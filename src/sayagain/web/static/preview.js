// The message view: its spoken form follows the form, and is recorded when it is first played.

import { ask, Job, latestOnly } from "./api.js";
import { boat } from "./boat.js";
import { say, sayBoth } from "./captions.js";
import { isAway } from "./connection.js";
import { byId, onSingleClick, settled, valuesOf } from "./dom.js";
import { saveFile } from "./downloads.js";
import { element, fill } from "./elements.js";
import { showingFaults, showWarnings } from "./feedback.js";
import { accept, filled, form, setField, startForm } from "./message.js";
import { saveCard } from "./procedure-card.js";
import { keep } from "./settings.js";
import { offerUndo, pointTo } from "./sight.js";
import { startSpeaking } from "./speaking/message.js";
import { showTranscript } from "./transcript.js";
import { Transport } from "./transport.js";
import { startVoiceCheck } from "./voice-check.js";

const card = byId("spoken");
const sound = byId("sound");
const transcript = card.querySelector(".transcript");
const transport = new Transport(card, () => withRecording(() => transport.play()));
const askLatest = latestOnly();
let job = null;
let shown = ""; // the message that the transcript shows, as JSON

const message = () => ({ ...valuesOf(form), ...valuesOf(sound) });
const isShown = () => shown === JSON.stringify(message());
const attempt = (action) => showingFaults(action, card.querySelector(":scope > .faults"), form, sound);

const noteChangeForSpeaking = startSpeaking(message);

async function preview() {
  if (form.ariaBusy === "true") return; // its fields are still those of another rulebook
  const asked = message();
  const accepted = await attempt(async () => {
    const answer = await askLatest("preview", asked);
    shown = JSON.stringify(asked);
    if (isShown()) accept();
    showWarnings(card.querySelector(".warnings"), answer.warnings, answer.doubts, choose);
    pointTo(card.querySelector(".warnings .note"));
    showTranscript(transcript, answer.rows, { onPhrase, choose });
    fill(byId("message-steps"), answer.steps && [element("b", {}, say("At the set:")), " ", sayBoth(answer.steps)]);
    transport.follow(transcript);
  });
  // What is shown belongs to an earlier message then, and must not pass for this one.
  transcript.inert = !accepted;
  if (!accepted) showWarnings(card.querySelector(".warnings"), []);
}

/** `action` runs as soon as the recording can be played. The rest of it may still fail after that. */
async function withRecording(action) {
  await filled();
  const own = (job ??= new Job("recordings", message()));
  const made = await attempt(async () => {
    await transport.open(own);
    transport.follow(transcript);
    await action(own);
    await own.result();
  });
  if (made) return;
  forgetRecording();
  document.querySelector("[data-view=preview] [aria-invalid=true]")?.focus();
}

function forgetRecording() {
  transport.close();
  job?.discard();
  job = null;
}

function onPhrase(key) {
  if (isShown()) withRecording(() => transport.playPhrases([key]));
}

function choose(start, choice) {
  if (!isShown()) return;
  attempt(async () => {
    const before = message();
    const { fields } = await ask(`choices/${start}/${choice}`, before);
    if (!isShown()) return;
    for (const [field, text] of Object.entries(fields)) setField(field, text);
    const chosenIn = [before.rules, before.procedure].join();
    offerUndo(say("Your choice is written into the text."), () => {
      const { rules, procedure } = message();
      if ([rules, procedure].join() === chosenIn) for (const field of Object.keys(fields)) setField(field, before[field]);
    });
  });
}

const previewSoon = settled(preview, 120);

function changed() {
  forgetRecording();
  previewSoon();
  dimIfOutdated();
  showRadioHint();
  showStyleHint();
  noteChangeForSpeaking();
}

/** While the server is away, the spoken form cannot follow the form. */
function dimIfOutdated() {
  if (isAway() && !isShown()) transcript.inert = true;
}

function showRadioHint() {
  const { radio, band } = valuesOf(sound);
  byId("radio-hint").hidden = radio !== "off" || band === "vhf";
}

function showStyleHint() {
  for (const hint of byId("style-hint").children) hint.hidden = hint.dataset.style !== sound.elements.style.value;
}

/** Such as "Distress call Yacht Holiday Fire in the engine room". The server shortens it. */
function fileName() {
  const { procedure, from = "", text = "" } = valuesOf(form);
  return [procedure && form.elements.procedure.selectedOptions[0].text, from.split("/")[0], text.slice(0, 100)].join(" ");
}

keep(sound);
sound.addEventListener("input", changed);
form.addEventListener("message", changed);
document.addEventListener("connection", dimIfOutdated);
onSingleClick(byId("download-mp3"), () => withRecording((own) => saveFile(own, fileName())));
onSingleClick(byId("procedure-card").querySelector("button"), () =>
  showingFaults(() => saveCard(form.elements.rules.value, boat), byId("procedure-card").querySelector(".faults")),
);
byId("radio-hint").querySelector("button").addEventListener("click", () => {
  sound.elements.radio.value = "good";
  sound.elements.radio.dispatchEvent(new Event("input", { bubbles: true }));
  sound.elements.radio.focus();
});
for (const button of byId("style-hint").querySelectorAll("button")) {
  button.addEventListener("click", () => {
    sound.elements.style.value = "on-air";
    sound.elements.style.dispatchEvent(new Event("input", { bubbles: true }));
    sound.elements.style.focus();
  });
}
keep(byId("legend"));
byId("hear").addEventListener("click", () => {
  card.scrollIntoView();
  withRecording(() => transport.play(0));
});
startVoiceCheck(sound);
startForm(attempt);
