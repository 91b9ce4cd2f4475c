// The exam's official texts, which the learner brings as files or pastes.

import { say, sayBoth } from "../captions.js";
import { icon, onSingleClick } from "../dom.js";
import { byId, element, fill, found } from "../elements.js";
import { progressIn, showingFaults } from "../feedback.js";
import { documentOf, onFiles } from "../files.js";
import { keeping } from "../keeping.js";
import { question } from "../question.js";
import { drawIfChanged, view } from "../view.js";
import { change, onProgress, takeTexts } from "./learner.js";

/** @import { Official } from "../sitting/forms.js" */
/** @typedef {{official: Official | null, isTaking: boolean}} State */

const card = byId("official");
const faults = byId("official-faults");
const chooser = found("#official-files", HTMLInputElement);
const pasted = found("#official-pasted", HTMLTextAreaElement);
const pasting = found("#official-pasting", HTMLDetailsElement);
const showProgress = progressIn(card, say("Reading …"));
const kept = keeping("official-texts", () => pasted.value, { thisTabOnly: true });
const texts = view(/** @type {State} */ ({ official: null, isTaking: false }), draw);

/** @param {State} state */
function draw({ official, isTaking }) {
  card.hidden = !official;
  chooser.disabled = isTaking;
  byId("take-pasted").ariaDisabled = String(isTaking);
  if (!official) return;
  const { count, summary, source, address } = official;
  fill(byId("official-summary"), sayBoth(summary));
  const link =
    address && element("a", { href: address, target: "_blank", rel: "noreferrer" }, new URL(address).hostname);
  fill(byId("official-source"), sayBoth(source), " ", link);
  fill(byId("official-choose"), count ? say("Replace them with other files") : say("Choose the files"));
  byId("official-taken").hidden = byId("drop-official").hidden = !count;
  const list = byId("official-list");
  drawIfChanged(list, official.texts, () => fill(list, official.texts.map(textRow)));
}

/** @param {Official["texts"][number]} text */
function textRow({ wordings, is_sure: isSure }) {
  const paragraphs = Object.entries(wordings).map(([lang, words]) => words && element("p", { lang }, words));
  return element("li", {}, paragraphs, isSure && element("small", {}, icon("right"), say("You are sure of this one")));
}

/**
 * Tells whether they were taken.
 * @param {File[]} files
 */
async function take(files) {
  if (texts.state.official?.count) {
    const text = say("Replace the official texts that you have brought?");
    if (!(await question(text, { replace: say("Replace them") }))) return false;
  }
  texts.update({ isTaking: true });
  const taking = async () => takeTexts(await Promise.all(files.map(documentOf)), showProgress);
  const isTaken = await showingFaults(taking, faults);
  texts.update({ isTaking: false });
  if (isTaken) byId("official-summary").focus();
  return isTaken;
}

async function takePasted() {
  const text = pasted.value;
  if (!text.trim()) return pasted.focus();
  if (!(await take([new File([text], "pasted.txt")])) || pasted.value !== text) return;
  pasted.value = "";
  pasting.open = false;
  kept.save();
}

async function drop() {
  const text = say("Remove the official texts? Our own then stand in for them.");
  if (!(await question(text, { remove: say("Remove them") }))) return;
  if (await showingFaults(() => change({ drops_texts: true }), faults)) byId("official-summary").focus();
}

pasted.value = kept.earlier ?? "";
pasting.open = Boolean(pasted.value);
pasted.addEventListener("input", kept.save);
onFiles(chooser, take);
onSingleClick(byId("take-pasted"), takePasted);
onSingleClick(byId("drop-official"), drop);
onProgress(({ official }) => texts.update({ official }));
