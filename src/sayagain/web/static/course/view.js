// The course view: files and texts become a lesson that is proofread and edited here, and then rendered or saved.

import { byId, element, say } from "../dom.js";
import "./head.js";
import { resumeRender } from "./output.js";
import { canUndo, course, keepChanges, onChange, settingsForm, tell } from "./state.js";

function showSummary() {
  const count = course.tracks.length;
  const counted = count === 1 ? "1 Track" : `${count} Tracks`;
  const facts = count ? say(counted.toLowerCase(), counted) : say("This is what they will become:", "Das wird daraus:");
  byId("lesson-title").replaceChildren(count ? course.head.title || say("Your course", "Ihr Kurs") : say("No texts yet", "Noch keine Texte"));
  if (byId("lesson-facts").textContent !== facts.textContent) byId("lesson-facts").replaceChildren(facts);
  byId("editor").hidden = !count && !canUndo();
  byId("save").ariaDisabled = !count;
  byId("outputs").hidden = count > 0;
}

/** What is chosen wins over the file, so it is seen even while its panel is closed. */
function showChosen() {
  const chosen = [...settingsForm.elements].filter((control) => (control.options ? control.value : control.checked));
  byId("chosen").replaceChildren(
    ...chosen.map((control) => {
      const captions = [...control.labels[0].querySelectorAll(".in-en, .in-de")].map((caption) => caption.cloneNode(true));
      const { en, de } = control.selectedOptions?.[0].dataset ?? {};
      return element("span", {}, captions, en && [": ", control.name === "voice" ? control.value : say(en, de)]);
    }),
  );
}

settingsForm.addEventListener("submit", (event) => event.preventDefault());
onChange(showSummary);
onChange(showChosen);
showSummary();
if (course.tracks.length) tell(); // that of an earlier visit
keepChanges();
resumeRender();
