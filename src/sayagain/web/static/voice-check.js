// Has the speech recogniser copy the chosen voice, and shows what it got wrong.

import { Job } from "./api.js";
import { sayBoth } from "./captions.js";
import { byId, element } from "./dom.js";
import { progressIn, showingFaults } from "./feedback.js";

export function startVoiceCheck(form) {
  const box = byId("voice-check");
  const [button, results] = [box.querySelector("button"), box.querySelector("[role=status]")];
  const menu = form.elements.voice;
  const showProgress = progressIn(box);
  let job = null;

  function reset() {
    job?.discard();
    results.replaceChildren();
    box.querySelector(".faults").replaceChildren();
    button.disabled = !menu.value;
  }

  async function check() {
    reset();
    const { checks } = await (job = new Job("voice-checks", { voice: menu.value })).result(showProgress);
    results.replaceChildren(
      ...checks.map(({ summary, mishearings }) =>
        element("p", {}, element("b", {}, sayBoth(summary)), mishearings.map((text) => [element("br"), sayBoth(text)])),
      ),
    );
  }

  menu.addEventListener("input", reset);
  button.addEventListener("click", () => showingFaults(check, box.querySelector(".faults")));
  reset();
}
