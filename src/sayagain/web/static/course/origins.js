// Where a track stood in the file that it came from, so that a later fault or warning can name that row or line.

import { byLanguage } from "../captions.js";

/** @typedef {import("../captions.js").Texts} Texts */
/**
 * `fields` has the places of those that stood elsewhere. `mark` is a track's first heard line on its marked-up sheet.
 * @typedef {{place: Texts, fields: Record<string, Texts>, mark?: {sheet: string, line: number}}} Origin
 */
/**
 * What was typed in the page has no origin, and what was joined has several.
 * @typedef {{head: Origin[], parts: Origin[][]}} Origins
 */

/**
 * Returns a track's origins, with a list for each of its parts.
 * @param {{data: {messages: unknown[]}, origins?: Origins}} track
 * @returns {Origins}
 */
export function originsOf({ data, origins }) {
  return origins ?? { head: [], parts: data.messages.map(() => []) };
}

/**
 * Returns the place of an entry or of one of its fields, or null if it came from no file.
 * @param {Origin[]} origins
 * @param {string} field
 */
export function placeOf(origins, field = "") {
  const places = origins.map(({ place, fields }) => fields[field] ?? place);
  return places.length
    ? byLanguage((language) => [...new Set(places.map((place) => place[language]))].join("; "))
    : null;
}

/**
 * Returns the origins of tracks that were joined or split.
 * @param {Origins[]} old
 * @param {[number, number][][]} madeOf For each part of each new track, a range of all the old parts.
 * @returns {Origins[]}
 */
export function recutOrigins(old, madeOf) {
  const head = old.flatMap((origins) => origins.head);
  const parts = old.flatMap((origins) => origins.parts);
  return madeOf.map((ranges) => ({ head, parts: ranges.map((range) => parts.slice(...range).flat()) }));
}
