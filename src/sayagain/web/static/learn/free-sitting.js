// The sitting that free practice's next exercise comes from. It goes on for as long as the form's choices hold.

import { onChange } from "../course/state.js";
import { keeping } from "../keeping.js";
import { ServedSitting } from "../sitting/served.js";
import { goTo } from "./going.js";
import { ownOrder, textsId } from "./own-texts.js";
import { freshPlan, into, isOwn, menu, plan, takesRole } from "./plan.js";

/** @import { State, View } from "../sitting/forms.js" */

const KEEPING_ITS_PLACE = ["level", "own_level", "voice"];
const LONGEST_SITTING = 100; // its state goes along with each call, so an endless one is begun anew
/** @type {{state: State, hasNext: boolean} | null} */
let running = null;
const kept = keeping("sitting", () => running, { thisTabOnly: true });
running = kept.earlier;
let turn = 0; // counts the times that it was given up

/** @param {State} state */
export const sittingOf = (state) => new ServedSitting(state, state.order.source === "texts" ? textsId : undefined);

function ordered() {
  if (isOwn()) return { ...ownOrder(), count: ownOrder().is_shuffled ? LONGEST_SITTING : 0 };
  const { kind, level, procedures, task_language: reader, ...settings } = freshPlan();
  const choices = { kind, level: Number(level), procedures: procedures.split(",").filter(Boolean), reader };
  return { source: "fresh", ...choices, settings, into: into(), takes_role: takesRole(), count: LONGEST_SITTING };
}

/** Returns the sitting with its next task begun, or null if the form says why there is none. Throws a Refusal. */
export async function nextFreeTask() {
  if (isOwn() && !(await textsId())) return goTo("free").then(() => null);
  const [order, own] = [ordered(), turn];
  const sitting = new ServedSitting(running?.hasNext ? running.state : null, isOwn() ? textsId : undefined);
  if (!sitting.state) await sitting.call("start", { order });
  const view = await sitting.call("next", { order });
  if (own === turn) goOnWith(view);
  return sitting;
}

/**
 * An earlier release's texts are made only for the exercise that it left. What follows is begun anew.
 * @param {View} view
 */
export function goOnWith({ sitting: state, has_next: hasNext }) {
  running = state.order.edition ? null : { state, hasNext };
  kept.save();
}

function startOver() {
  running = null;
  turn++;
  kept.save();
}

plan.addEventListener("input", ({ target }) => KEEPING_ITS_PLACE.some((name) => target === menu(name)) || startOver());
onChange(() => menu("source").value === "course" && startOver());
