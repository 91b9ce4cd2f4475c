// The course that is being edited, and its earlier states. A state is never changed, only followed by another.
//
// A course is {head, tracks, notes, sheets}, and a track {id, data, notes, origins}. `head` and `data` hold the keys of a lesson file.
// Notes are the faults and warnings from reading a file, which no later check can find again.
// A track that came from no file lacks `origins`: see origins.js. The handouts' `sheets` are in sheet-state.js.

import { byId, valuesOf } from "../dom.js";
import { keeping } from "../keeping.js";
import { fill } from "../settings.js";

const MOST_UNDONE = 200;
const MOST_KEPT_LINES = 1000;
export const EMPTY = { head: {}, tracks: [], notes: [], sheets: [] };
export const settingsForm = byId("course-settings");

export let course = EMPTY;
let kept = EMPTY; // as a file has it
let run = null; // what is being typed into
let lastId = 0;
let serial = 0; // of the course among those that were opened here
let isSoundTaken = false; // "Sound and extras" were chosen for a course, and not for the next one
const [earlier, later, listeners] = [[], [], []];

export const newTrack = (data, notes = [], origins = undefined) => ({ id: ++lastId, data, notes, origins });
export const indexOf = (id) => course.tracks.findIndex((track) => track.id === id);
export const isUnsaved = () => course.tracks.length > 0 && !isAlike(course, kept);
export function markKept(state = course) {
  kept = state;
  stored.save();
}

export const canUndo = () => earlier.length > 0;
export const canRedo = () => later.length > 0;

/** `listener` runs whenever the course or its sound has changed. */
export const onChange = (listener) => listeners.push(listener);
export function tell() {
  isSoundTaken ||= course.tracks.length > 0;
  listeners.forEach((listener) => listener());
}

const present = () => ({ course, serial, settings: valuesOf(settingsForm) });

/** Changes in a row that are typed into the same `control` are undone together. */
export function change(parts, control = null) {
  if (course !== EMPTY && (!control || control !== run)) earlier.push(present());
  if (earlier.length > MOST_UNDONE) earlier.shift();
  later.length = 0;
  run = control;
  course = { ...course, ...parts };
  tell();
}

export function tick(extras) {
  for (const name of extras) settingsForm.elements[name].checked = true;
}

/** The last course's sound goes with it: it would override this one's own settings, and be saved in their place. */
export function replaceCourse(next, extras) {
  if (course !== EMPTY) earlier.push(present());
  if (isSoundTaken) settingsForm.reset();
  tick(extras);
  course = EMPTY;
  serial += 1;
  change(next);
}

/** Puts `tracks` in the place of `count` tracks from `index` on. */
export function replaceTracks(index, count, tracks, control = null) {
  change({ tracks: course.tracks.toSpliced(index, count, ...tracks) }, control);
}

function step(from, to) {
  to.push(present());
  const next = from.pop();
  if (next.serial !== serial) fill(settingsForm, next.settings);
  ({ course, serial } = next);
  run = null;
  tell();
}

export const undo = () => canUndo() && step(earlier, later);
export const redo = () => canRedo() && step(later, earlier);

export const lessonOf = ({ head, tracks }) => ({ ...head, tracks: tracks.map((track) => track.data) });

const contentOf = (state) => JSON.stringify(lessonOf(state), (_, value) => (value === "" ? undefined : value));

/** Whether two states give the same lesson, whatever their notes. */
export const isAlike = (one, other) => one === other || (one.tracks.length === other.tracks.length && contentOf(one) === contentOf(other));

/** What the server needs to know with each request. */
export const sent = (state = course) => ({ lesson: lessonOf(state), settings: valuesOf(settingsForm) });

/** Differs whenever something outside a track has changed that may change how the track sounds. */
export function surroundings() {
  const menus = [...settingsForm.querySelectorAll("select")].map((menu) => menu.value);
  return JSON.stringify([{ ...course.head, title: "" }, menus]);
}

settingsForm.addEventListener("input", () => {
  isSoundTaken = false;
  tell();
});

const pieceOf = (data) => `${data.title || data.text || data.messages?.[0]?.text || "…"}\n${JSON.stringify(data)}`;

// A long sheet would take the room that its tracks need in the browser's store.
const keptOf = (state) => ({ ...state, sheets: state.sheets?.filter(({ lines }) => lines.length <= MOST_KEPT_LINES) });

// The sound's settings win over every file, so they are kept only with the course for which they were chosen.
const stored = keeping("course", () => (course.tracks.length ? { course: keptOf(course), isSaved: !isUnsaved(), settings: valuesOf(settingsForm) } : null), {
  typing: { view: "course", pieces: (state) => (state.isSaved ? [] : [state.course.head, ...state.course.tracks.map(({ data }) => data)].map(pieceOf)) },
});
if (stored.earlier) {
  ({ course } = stored.earlier);
  if (stored.earlier.isSaved) kept = course;
  lastId = course.tracks.reduce((most, { id }) => Math.max(most, id), 0);
  fill(settingsForm, stored.earlier.settings);
}

/** From now on each change is kept. Until then, a tab that is only opened overwrites nothing. */
export const keepChanges = () => onChange(stored.save);
