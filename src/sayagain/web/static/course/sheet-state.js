// A handout's marked-up sheet, and what the user is doing to it. The server works out what follows from a mark.

import { ask } from "../api.js";
import { say } from "../captions.js";
import { question } from "../question.js";
import { change, course, newTrack } from "./state.js";

/** @typedef {import("../captions.js").Texts} Texts */
/** @typedef {import("./state.js").Track} Track */
/**
 * A line has more keys, which only the server reads.
 * @typedef {{text?: string, number?: string, role: string, beside?: true, opens?: true, border: string, doubt?: string}} Line
 */
/**
 * @typedef {object} Sheet
 * @property {string} key
 * @property {string} name The file's.
 * @property {string} title
 * @property {Texts} summary
 * @property {Line[]} lines
 * @property {Record<number, Texts>} headings What is written at each border, by the line below it.
 * @property {{line: number, problem: Texts}[]} doubts
 */
/** @typedef {string | boolean} Mark A role, or whether an exercise begins at the line. */
/** @typedef {{line: number, mark: Mark, lines: number[]}} Offer The same mark for the lines like the one just marked. */
/**
 * @typedef {object} Followed
 * @property {Sheet} sheet
 * @property {{was: number | null, data?: object, origins?: import("./origins.js").Origins}[]} tracks
 * @property {boolean} undoes_an_edit
 * @property {number[]} alike
 */

/**
 * Marks lines, and changes the course's tracks to match. Throws a Refusal.
 * @param {Sheet} sheet
 * @param {number[]} lines
 * @param {Mark} mark
 * @returns {Promise<{sheet: Sheet, alike: number[]} | null>} Null if the user declines, or the course has changed meanwhile.
 */
export async function markLines(sheet, lines, mark) {
  const before = course;
  const tracks = before.tracks.map((track) => {
    const own = linesOf(track, sheet);
    return { lines: own, data: own.length ? track.data : {} };
  });
  /** @type {Followed} */
  const answer = await ask("editor/marks", { sheet, lines, mark, tracks });
  if (course !== before || (answer.undoes_an_edit && !(await mayUndoAnEdit()))) return null;
  const [first] = before.sheets ?? [];
  const isTitled = first === sheet && answer.sheet.title !== sheet.title;
  change({
    head: isTitled && isAsRead(before.head.title, sheet) ? { ...before.head, title: answer.sheet.title } : before.head,
    sheets: before.sheets?.map((other) => (other === sheet ? answer.sheet : other)),
    tracks: answer.tracks.map(({ was, data, origins }) => {
      if (was === null) return newTrack(data ?? {}, [], origins);
      return data ? { ...before.tracks[was], data, origins } : before.tracks[was];
    }),
  });
  return answer;
}

/**
 * @param {Track} track
 * @param {Sheet} sheet
 */
function linesOf(track, sheet) {
  const marks = (track.origins?.head ?? []).flatMap(({ mark }) => (mark?.sheet === sheet.key ? [mark.line] : []));
  return [...new Set(marks)];
}

/**
 * Tells whether the course still has the title that it got from the sheet, or else from the file's name.
 * @param {string | undefined} title
 * @param {Sheet} sheet
 */
const isAsRead = (title, sheet) => (sheet.title ? title === sheet.title : sheet.name.startsWith(title ?? ""));

async function mayUndoAnEdit() {
  const text = say("You have edited a track that this mark changes. It would be made from the sheet again.");
  return Boolean(await question(text, { mark: say("Mark it anyway") }));
}
