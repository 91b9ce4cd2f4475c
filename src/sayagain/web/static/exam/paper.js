// The exam's sitting on the server, and its recordings.

import { ServedSitting } from "../sitting/served.js";
import { textsId } from "./order.js";
import { exam } from "./state.js";

const recordings = new Map(); // by the task's index: a job

/** Only a restarted server needs the file again, and says so if that cannot be had. */
export function served() {
  const { view, order } = exam;
  return new ServedSitting(view.sitting, () => textsId(order).catch(() => ""));
}

/** The job that records a task's dictation or model. It lives until `dropRecordings`. */
export function recordingOf(index) {
  if (!recordings.has(index)) {
    const job = served().recording({ task: index, part: "all" });
    recordings.set(index, job);
    job.result().catch(() => recordings.get(index) === job && recordings.delete(index));
  }
  return recordings.get(index);
}

export function dropRecordings() {
  recordings.forEach((job) => job.discard());
  recordings.clear();
}
