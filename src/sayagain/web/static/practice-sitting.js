// The questions of one sitting. The next one is made while the current one is answered.

import { Job } from "./api.js";
import { onChange } from "./course/state.js";
import { forget, ownJob } from "./practice-own.js";
import { freshPlan, into, isOwn, plan } from "./practice-plan.js";

const KEEPING_ITS_PLACE = ["level", "own_level", "voice"];
let asked = []; // the keys of its questions, from which the server tells what is due
let ahead = null; // the promise of a job

async function make() {
  const keys = asked.join("\n");
  return isOwn() ? ownJob(keys) : new Job("exercises", { ...freshPlan(), into: into(), asked: keys });
}

/** {job, begun}, or null if the learner's texts cannot be read. `begun` is to be told what the job shows. */
export async function next() {
  const [made, sitting] = [ahead ?? make(), asked];
  ahead = null;
  const job = await made;
  job?.result().catch(() => job.id || forget()); // the server may have dropped the texts, or have been started anew
  return job && { job, begun: ({ question }) => question && sitting.push(question.key) };
}

export function prepare() {
  ahead ??= make();
}

function dropAhead() {
  ahead?.then((job) => job?.discard());
  ahead = null;
}

function startOver() {
  dropAhead();
  asked = [];
}

plan.addEventListener("input", ({ target }) => (KEEPING_ITS_PLACE.includes(target.name) ? dropAhead() : startOver()));
document.addEventListener("language", dropAhead);
onChange(() => plan.elements.source.value === "course" && startOver());
