// The paper on the server, and its recordings. One that a restarted server has lost is set again, by its seed.

import { ask, Job, Refusal } from "../api.js";
import { tr } from "../captions.js";
import { jobFor } from "./order.js";
import { exam, note } from "./state.js";

const LOST = tr("sayagain was restarted, and no longer has the texts of this exam. What you wrote is still here.");
const recordings = new Map(); // by the task's index: a job
let asking = null;

/** Under which the server has the paper. Throws a Refusal. */
export function paperPath() {
  return (asking ??= findPaper().finally(() => (asking = null)));
}

async function findPaper() {
  const { order, paper } = exam;
  if ((await ask(`exams/${paper.id}`)).kept) return `exams/${paper.id}`;
  const job = await jobFor("exams", order, { seed: paper.seed }).catch(() => null);
  const again = await job?.result().finally(() => job.discard());
  if (again?.fingerprint !== paper.fingerprint) throw new Refusal([{ problem: LOST }]);
  if (exam?.paper.id === paper.id) note({ paper: again });
  return `exams/${again.id}`;
}

/** The job that records a task's dictation or model. It lives until `dropRecordings`. */
export function recordingOf(index) {
  if (!recordings.has(index)) {
    const job = new Job(async () => [`${await paperPath()}/tasks/${index}/recording`, {}]);
    recordings.set(index, job);
    job.result().catch(() => recordings.get(index) === job && recordings.delete(index));
  }
  return recordings.get(index);
}

export function dropRecordings() {
  recordings.forEach((job) => job.discard());
  recordings.clear();
}
