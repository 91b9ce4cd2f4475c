// The spelling table. Its voice and its digits are those of the message view.

import { Job } from "./api.js";
import { byId, valuesOf } from "./dom.js";
import { progressIn, showingFaults } from "./feedback.js";
import { mendWith, sound } from "./sound.js";

const view = document.querySelector("[data-view=alphabet]");
const audio = view.querySelector("audio");
const [menu, chosen] = [view.querySelector("[name=digits]"), byId("sound").elements.digits];
const showProgress = progressIn(view);
let job;

function light(button) {
  view.querySelector(".lit")?.classList.remove("lit");
  button?.classList.add("lit");
}

async function play(button) {
  audio.pause();
  job?.discard();
  const own = (job = new Job(`words/${button.dataset.word}`, { voice: valuesOf(byId("sound")).voice }));
  light(button);
  const made = await showingFaults(async () => {
    await own.result(showProgress);
    audio.src = own.file;
    sound(audio);
  }, view.querySelector(".faults"));
  if (!made) light(null);
}

function showDigits() {
  menu.value = chosen.value;
  for (const set of view.querySelectorAll("[data-digits]")) set.hidden = set.dataset.digits !== chosen.value;
}

for (const button of view.querySelectorAll("[data-word]")) button.addEventListener("click", () => play(button));
mendWith(audio, () => job);
audio.addEventListener("ended", () => light(null));
menu.addEventListener("input", () => {
  chosen.value = menu.value;
  chosen.dispatchEvent(new Event("input", { bubbles: true }));
  showDigits();
});
view.addEventListener("shown", () => {
  light(null);
  showDigits();
});
