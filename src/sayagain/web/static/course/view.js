// The course view: files and texts become a lesson that is proofread and edited here, and then rendered or saved.

import { say, sayBoth, trCount } from "../captions.js";
import { byId, element } from "../dom.js";
import "./head.js";
import { resumeRender } from "./output.js";
import "./sheet.js";
import { canUndo, course, keepChanges, onChange, settingsForm, tell } from "./state.js";

function showSummary() {
  const count = course.tracks.length;
  const facts = count ? sayBoth(trCount("{count} track", "{count} tracks", count)) : say("This is what they will become:");
  byId("lesson-title").replaceChildren(count ? course.head.title || say("Your course") : say("No texts yet"));
  if (byId("lesson-facts").textContent !== facts.textContent) byId("lesson-facts").replaceChildren(facts);
  byId("editor").hidden = !count && !canUndo() && !course.sheets?.length;
  byId("save").ariaDisabled = !count;
  byId("outputs").hidden = count > 0;
}

/** What is chosen wins over the file, so it is seen even while its panel is closed. */
function showChosen() {
  const chosen = [...settingsForm.elements].filter((control) => (control.options ? control.value : control.checked));
  byId("chosen").replaceChildren(
    ...chosen.map((control) => {
      const captions = [...control.labels[0].querySelectorAll("[class^=in-]")].map((caption) => caption.cloneNode(true));
      const texts = control.selectedOptions?.[0].dataset;
      return element("span", {}, captions, texts && [": ", control.name === "voice" ? control.value : sayBoth(texts)]);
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
