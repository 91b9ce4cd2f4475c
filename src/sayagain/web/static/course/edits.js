// What can be done to whole tracks. Each edit that is done tells `onEdit` which track to turn to, and what to say.

import { ask } from "../api.js";
import { say } from "../captions.js";
import { originsOf, recutOrigins } from "./origins.js";
import { change, course, indexOf, newTrack, replaceTracks, sent } from "./state.js";

let tell = () => {};
export const onEdit = (listener) => (tell = listener);

export function rewrite(id, parts, control = null) {
  const index = indexOf(id);
  replaceTracks(index, 1, [{ ...course.tracks[index], ...parts }], control);
}

/** Puts `entries` in the place of `count` parts of a track, from `nth` on. */
export function replaceParts(id, nth, count, entries) {
  const track = course.tracks[indexOf(id)];
  const { head, parts } = originsOf(track);
  const data = { ...track.data, messages: track.data.messages.toSpliced(nth, count, ...entries) };
  rewrite(id, { data, origins: { head, parts: parts.toSpliced(nth, count, ...entries.map(() => [])) } });
}

export function add(message, { editing = false } = {}) {
  const track = newTrack({ messages: [message] });
  change({ tracks: [...course.tracks, track] });
  const number = course.tracks.length;
  tell(track, say("Track {number} added.", { number }), { editing });
}

export function remove(id) {
  const index = indexOf(id);
  replaceTracks(index, 1, []);
  tell(course.tracks[index] ?? course.tracks.at(-1), say("Track {number} removed.", { number: index + 1 }));
}

export function move(id, to, focus = undefined) {
  const from = indexOf(id);
  const track = course.tracks[from];
  if (to === from || !course.tracks[to]) return;
  change({ tracks: course.tracks.toSpliced(from, 1).toSpliced(to, 0, track) });
  tell(track, say("Track {from} is now track {to}.", { from: from + 1, to: to + 1 }), { focus });
}

/** The server's tracks take the place of `count` from `index` on, unless those have changed meanwhile. Throws a Refusal. */
async function recut(path, index, count, details = {}) {
  const old = course.tracks.slice(index, index + count);
  const { tracks, made_of } = await ask(path, { ...sent({ ...course, tracks: old }), track: 0, ...details });
  if (old.some((track, nth) => course.tracks[index + nth] !== track)) return null;
  const origins = recutOrigins(old.map(originsOf), made_of);
  const made = tracks.map((data, nth) => newTrack(data, nth ? [] : old.flatMap((track) => track.notes), origins[nth]));
  replaceTracks(index, count, made);
  return made;
}

export async function join(id) {
  const number = indexOf(id) + 1;
  const made = await recut("editor/join", number - 1, 2);
  if (made) tell(made[0], say("Tracks {number} and {next} joined.", { number, next: number + 1 }));
}

/** The new track begins with the message `part`, after the words `before`. */
export async function split(id, part, before = "") {
  const number = indexOf(id) + 1;
  const made = await recut("editor/split", number - 1, 1, { part, before });
  if (made) tell(made[1], say("Track {number} split in two.", { number }));
}

/** Writes the choice at a place of the message `part` into its text, unless the track has changed meanwhile. */
export async function choose(id, part, start, choice) {
  const { data } = course.tracks[indexOf(id)];
  const { fields } = await ask(`editor/choices/${start}/${choice}`, { ...sent(), track: indexOf(id), part });
  if (course.tracks[indexOf(id)]?.data !== data) return;
  rewrite(id, { data: { ...data, messages: data.messages.with(part, { ...data.messages[part], ...fields }) } });
}
