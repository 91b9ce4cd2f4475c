// What the core tells of the learner. The doors, the home and free practice all draw from it.

import { showNotices } from "../feedback.js";
import { choose, progress, takingTexts } from "../sitting/served.js";

/** @import { Choices, Document, Progress } from "../sitting/forms.js" */

/** @type {((progress: Progress) => void)[]} */
const listeners = [];
let turn = 0; // an answer to `progress` is dropped if a later one, or a change, has overtaken it

/** @param {(progress: Progress) => void} listener */
export const onProgress = (listener) => listeners.push(listener);

/** @param {Progress} latest */
function tell(latest) {
  turn++;
  for (const listener of listeners) listener(latest);
}

/** Throws a Refusal, as for a damaged history. */
export async function loadProgress() {
  const own = ++turn;
  const latest = await progress();
  if (own === turn) tell(latest);
}

/**
 * Throws a Refusal.
 * @param {Choices} choices
 */
export const change = async (choices) => tell(await choose(choices));

/**
 * Throws a Refusal.
 * @param {Document[]} documents
 * @param {import("../feedback.js").ShowProgress} showProgress
 */
export async function takeTexts(documents, showProgress) {
  const job = takingTexts(documents);
  const latest = await job.result(showProgress).finally(() => job.discard());
  showNotices(latest.notices);
  tell(latest);
}
