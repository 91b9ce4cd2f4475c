// Holds a task at the set as a conversation, which makes its own calls. The exam keeps what comes of them.

import { byId } from "../elements.js";
import { showingFaults } from "../feedback.js";
import { Conversation } from "../speaking/conversation.js";
import { isSame } from "../stores.js";
import { stageOf } from "./place.js";
import { faults, section } from "./screen.js";
import { sittingOf } from "./served.js";
import { change, isPresent, keptOf, screen } from "./state.js";

/** @import { View } from "../sitting/forms.js" */
/** @import { ServedSitting } from "../sitting/served.js" */
/** @import { Spoken } from "../speaking/conversation.js" */
/** @import { Exam } from "./forms.js" */

const conversation = new Conversation(byId("exam-conversation"), note);
/** @type {ServedSitting | null} The conversation makes its calls through it. */
let held = null;
let isLooking = false;

function note() {
  const { exam } = screen.state;
  const now = held?.view && { view: keptOf(held.view), spoken: conversation.state };
  if (now && !isSame([now.view, now.spoken], [exam?.view, exam?.spoken])) change(now);
}

/** Opens or closes the conversation, so that it is the exam's. Only a task that has just been begun plays by itself. */
export function followTheSet() {
  const { exam, sitting } = screen.state;
  const isDue = exam !== null && stageOf(exam) === "at-the-set";
  if (isDue && held && held === sitting) return;
  const wasHeld = held !== null;
  held = null;
  if (wasHeld) conversation.close();
  if (!isDue || section.hidden) return;
  if (!sitting?.view) return void look(exam);
  hold(sitting, sitting.view, exam.spoken ?? null);
  note();
}

/**
 * Opening stores nothing, since another tab may be typing meanwhile.
 * @type {(sitting: ServedSitting, view: View, spoken: Spoken | null) => void}
 */
function hold(sitting, view, spoken) {
  conversation.open(sitting, view, spoken);
  held = sitting;
}

/**
 * Fetches the exchange of a task that was begun on an earlier visit, or in another tab.
 * @param {Exam} exam
 */
async function look(exam) {
  if (isLooking) return;
  const sitting = sittingOf(exam);
  isLooking = true;
  await showingFaults(() => sitting.call("look"), faults);
  isLooking = false;
  if (!isPresent(exam)) return followTheSet();
  if (!sitting.view) return;
  screen.update({ sitting });
  hold(sitting, sitting.view, screen.state.exam?.spoken ?? {});
}
