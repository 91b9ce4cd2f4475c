// What the server finds in the tracks. Those that are shown come first and whole; of the rest, only the findings.

import { Job } from "../api.js";
import { say } from "../captions.js";
import { byId } from "../dom.js";
import { progressIn, showingFaults } from "../feedback.js";
import { course, sent, surroundings } from "./state.js";

const box = byId("checking");
const showProgress = progressIn(box, say("Checking …"));
const proofs = new Map(); // by a track's id: {findings, parts}, and the {data, around, among} that they were found for
const listeners = [];
let shownJob = null;
let rest = null; // {job, around, ids}

/** Those of the course's own settings and its stations. */
export let headFindings = [];

/** The latest, which is that of an earlier text until the new one has come. */
export const proofOf = (track) => proofs.get(track.id);
export const onProof = (listener) => listeners.push(listener);

const holds = (track, around) => proofOf(track)?.data === track.data && proofOf(track).around === around;
const attempt = (action) => showingFaults(action, box.querySelector(".faults"));

/** Has `tracks` checked as a part of the tracks `among`. Gives the job, and a promise of its proofs being stored. */
function request(tracks, among, parts, onProgress) {
  const [around, wanted] = [surroundings(), new Set(tracks)];
  const indices = among.flatMap((track, index) => (wanted.has(track) ? [index] : []));
  const job = new Job("editor/proofs", { ...sent({ ...course, tracks: among }), tracks: indices, parts });
  const stored = job.result(onProgress).then((answer) => {
    if (around !== surroundings()) return;
    const present = new Map(course.tracks.map((track) => [track.id, track]));
    indices.forEach((index, nth) => {
      const { id, data } = among[index];
      if (!present.has(id) || (!parts && holds(present.get(id), around))) return;
      proofs.set(id, { ...answer.tracks[nth], data, around, among });
    });
    for (const id of proofs.keys()) if (!present.has(id)) proofs.delete(id);
    headFindings = answer.findings;
    listeners.forEach((listener) => listener());
  });
  return [job, stored];
}

async function prove(tracks, among) {
  if (!tracks.length) return;
  const [job, stored] = request(tracks, among, true);
  shownJob = job;
  await stored;
  job.discard();
}

async function checkTheRest() {
  const around = surroundings();
  const open = course.tracks.filter((track) => !holds(track, around));
  if (rest || !open.length) return;
  const [job, stored] = request(open, course.tracks, false, showProgress);
  rest = { job, around, ids: new Set(open.map((track) => track.id)) };
  const checked = await attempt(() => stored);
  job.discard();
  rest = null;
  if (checked) checkTheRest(); // for what has changed meanwhile
}

/** Stops the work that a change has made useless. */
export function giveUpOutdated() {
  shownJob?.discard();
  if (rest && (rest.around !== surroundings() || !course.tracks.some((track) => rest.ids.has(track.id)))) {
    rest.job.discard();
    rest = null;
  }
  if (!course.tracks.length) headFindings = [];
}

export async function proofread(shown) {
  giveUpOutdated();
  const around = surroundings();
  const proved = await attempt(async () => {
    const near = shown.length < course.tracks.length ? shown : course.tracks; // a long course is slow to send
    await prove(shown.filter((track) => !holds(track, around) || !proofOf(track).parts), near);
    // A message whose words do not tell its language takes that of the others, which may have changed.
    await prove(shown.filter((track) => proofOf(track)?.among !== course.tracks), course.tracks);
  });
  if (proved) checkTheRest();
}
