// The questions of one sitting. The next one is made while the current one is answered.

import { Job, Refusal } from "./api.js";
import { tr } from "./captions.js";
import { onChange } from "./course/state.js";
import { keeping } from "./keeping.js";
import { ownOrder, ownPath } from "./practice-own.js";
import { freshPlan, into, isOwn, plan, takesRole } from "./practice-plan.js";

const KEEPING_ITS_PLACE = ["level", "own_level", "voice"];
const UNREAD = tr("The texts of this exercise cannot be read now.");
const kept = keeping("asked", () => asked, { thisTabOnly: true });
let asked = kept.earlier ?? []; // the keys of its questions, from which the server tells what is due
let ahead = null; // the promise of {job, order}

/** `order` is {isOwn, body}. With `earlier`, it is the job of an earlier visit. */
export function jobFor({ isOwn, body }, earlier = null) {
  const request = async () => {
    const path = isOwn ? await ownPath() : "exercises";
    if (!path) throw new Refusal([{ problem: UNREAD }]);
    return [path, body];
  };
  return new Job(request, undefined, earlier);
}

async function make() {
  const keys = asked.join("\n");
  if (isOwn() && !(await ownPath())) return null;
  const order = { isOwn: isOwn(), body: isOwn() ? ownOrder(keys) : { ...freshPlan(), into: into(), asked: keys, speak: takesRole() ? "yes" : "" } };
  return { job: jobFor(order), order };
}

/** {job, order, begun}, or null if the learner's texts cannot be read. `begun` is to be told what the job shows. */
export async function next() {
  const [making, sitting] = [ahead ?? make(), asked];
  ahead = null;
  const made = await making;
  const begun = ({ question }) => {
    if (question) sitting.push(question.key);
    kept.save();
  };
  return made && { ...made, begun };
}

export function prepare() {
  ahead ??= make();
}

function dropAhead() {
  ahead?.then((made) => made?.job.discard());
  ahead = null;
}

function startOver() {
  dropAhead();
  asked = [];
  kept.save();
}

plan.addEventListener("input", ({ target }) => (KEEPING_ITS_PLACE.includes(target.name) ? dropAhead() : startOver()));
document.addEventListener("language", dropAhead);
onChange(() => plan.elements.source.value === "course" && startOver());
