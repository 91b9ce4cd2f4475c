// The sitting that the next exercise comes from. That one's sound is made while the current one is answered.

import { onChange } from "./course/state.js";
import { keeping } from "./keeping.js";
import { hasTexts, ownOrder, textsId } from "./practice-own.js";
import { freshPlan, into, isOwn, plan, takesRole } from "./practice-plan.js";
import { ServedSitting } from "./sitting/served.js";

const KEEPING_ITS_PLACE = ["level", "own_level", "voice"];
const LONGEST_SITTING = 100; // its state goes along with each call, so an endless one is begun anew
const kept = keeping("sitting", () => running, { thisTabOnly: true });
let running = kept.earlier; // {state, hasNext}
let turn = 0; // counts the times that it was given up
let ahead = null; // {job, name}

export const sittingOf = (state) => new ServedSitting(state, state.order.source === "texts" ? textsId : undefined);

function ordered() {
  if (isOwn()) return { ...ownOrder(), count: ownOrder().is_shuffled ? LONGEST_SITTING : 0 };
  const { kind, level, procedures, task_language: reader, ...settings } = freshPlan();
  const choices = { kind, level: Number(level), procedures: procedures.split(",").filter(Boolean), reader };
  return { source: "fresh", ...choices, settings, into: into(), takes_role: takesRole(), count: LONGEST_SITTING };
}

const nameOf = ({ state }, task) => JSON.stringify([state.order, state.drawn[task]]);

/** {sitting, view, job}, or null if the learner's texts cannot be read. The job voices the task, if that has a sound. */
export async function next() {
  if (isOwn() && !(await hasTexts())) return null;
  const [order, own] = [ordered(), turn];
  const sitting = new ServedSitting(running?.hasNext ? running.state : null, isOwn() ? textsId : undefined);
  if (!sitting.state) await sitting.call("start", { order });
  const view = await sitting.call("next", { order });
  if (own === turn) goOnWith(sitting, view);
  const prepared = ahead?.name === nameOf(sitting, view.index) && ahead.job;
  if (prepared) ahead = null;
  dropAhead();
  return { sitting, view, job: prepared || jobFor(sitting, view) };
}

export const jobFor = (sitting, { task, index }, earlier = null) => (task.sound ? sitting.recording({ task: index, part: "all" }, earlier) : null);

export function goOnWith({ state }, { has_next: hasNext }) {
  running = { state, hasNext };
  kept.save();
}

export function prepare(sitting, { next_sound: sound, index }) {
  if (sound && running?.state.id === sitting.state.id) ahead ??= { job: sitting.recording({ task: index + 1, part: "all" }), name: nameOf(sitting, index + 1) };
}

function dropAhead() {
  ahead?.job.discard();
  ahead = null;
}

function startOver() {
  dropAhead();
  running = null;
  turn++;
  kept.save();
}

plan.addEventListener("input", ({ target }) => (KEEPING_ITS_PLACE.includes(target.name) ? dropAhead() : startOver()));
onChange(() => plan.elements.source.value === "course" && startOver());
