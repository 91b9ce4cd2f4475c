// The bar above the tracks: undo and redo, the way to the next fault or warning, and what was last done.

import { say, sayBoth, trCount } from "../captions.js";
import { byId } from "../dom.js";
import { onEdit } from "./edits.js";
import { reveal } from "./list.js";
import { headFindings, onProof, proofOf } from "./proofs.js";
import { canRedo, canUndo, course, indexOf, onChange, redo, undo } from "./state.js";

const [bar, lastChange] = ["edit-bar", "last-change"].map(byId);
const [undoButton, redoButton] = ["undo", "redo"].map((name) => bar.querySelector(`[data-does=${name}]`));
const COUNTERS = [
  { button: byId("next-fault"), warning: false, caption: (n) => sayBoth(trCount("{count} fault", "{count} faults", n)) },
  { button: byId("next-warning"), warning: true, caption: (n) => sayBoth(trCount("{count} warning", "{count} warnings", n)) },
];
let visited = null; // the track that a counter has last led to, or "head"

const ofHead = () => [...course.notes, ...headFindings];
const ofTrack = (track) => [...track.notes, ...(proofOf(track)?.findings ?? [])];
const countOf = (warning) => [ofHead(), ...course.tracks.map(ofTrack)].flat().filter((finding) => finding.warning === warning).length;

/** As far as the checks have come. */
export const faultCount = () => countOf(false);

function show() {
  undoButton.ariaDisabled = !canUndo();
  redoButton.ariaDisabled = !canRedo();
  for (const { button, warning, caption } of COUNTERS) {
    const count = countOf(warning);
    button.hidden = !count;
    button.replaceChildren(caption(count));
  }
}

function visitNext(warning) {
  const has = (findings) => findings.some((finding) => finding.warning === warning);
  const from = visited === "head" ? 0 : indexOf(visited) + 1 || -1;
  const stops = [has(ofHead()) && { index: -1 }, ...course.tracks.map((track, index) => has(ofTrack(track)) && { track, index })].filter(Boolean);
  const { track } = stops.find(({ index }) => index >= from) ?? stops[0];
  visited = track?.id ?? "head";
  if (track) reveal(track).focus();
  else byId("file-notes").focus();
  (document.activeElement.closest(".track") ?? document.activeElement).scrollIntoView();
}

function goBy(step, told) {
  const { tracks: before, sheets } = course;
  step();
  if (course.tracks === before) return;
  if (course.sheets !== sheets && course.sheets?.[0]?.key === sheets?.[0]?.key) return lastChange.replaceChildren(told); // a mark
  const changed = course.tracks.find((track, index) => track !== before[index]) ?? course.tracks.at(-1);
  if (changed) reveal(changed);
  lastChange.replaceChildren(told);
}

undoButton.addEventListener("click", () => goBy(undo, say("Undone.")));
redoButton.addEventListener("click", () => goBy(redo, say("Redone.")));
for (const { button, warning } of COUNTERS) button.addEventListener("click", () => visitNext(warning));
onProof(show);
onChange(() => {
  lastChange.replaceChildren();
  show();
});
onEdit((track, told, { focus, editing } = {}) => {
  lastChange.replaceChildren(told);
  if (!track) return undoButton.focus();
  const card = reveal(track);
  if (editing) card.edit(true);
  else card.focus(focus);
});
