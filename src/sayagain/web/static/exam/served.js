// An exam's sitting on the server, and the recordings of its tasks.

import { ServedSitting } from "../sitting/served.js";
import { textsId } from "./order.js";

/** @import { Recording } from "../sitting/served.js" */
/** @import { Exam } from "./forms.js" */

/** @type {Map<number, Recording>} */
const recordings = new Map();

/**
 * Only a restarted server needs the file again, and says so if that cannot be had.
 * @param {Exam} exam
 */
export const sittingOf = ({ view, order }) => new ServedSitting(view.sitting, () => textsId(order).catch(() => ""));

/**
 * Returns the job that voices a task's dictation or model. It lives until it fails, or until `dropRecordings`.
 * @type {(exam: Exam, index: number) => Recording}
 */
export function recordingOf(exam, index) {
  const known = recordings.get(index);
  if (known) return known;
  const job = sittingOf(exam).recording({ task: index, part: "all" });
  recordings.set(index, job);
  job.result().catch(() => recordings.get(index) === job && recordings.delete(index));
  return job;
}

export function dropRecordings() {
  for (const job of recordings.values()) job.discard();
  recordings.clear();
}
