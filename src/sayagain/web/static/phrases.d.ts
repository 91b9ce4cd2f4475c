// What checked scripts use of phrases.js, which the server takes from a course's assets and which is not checked.

/** Writes a length as "4:05". */
export function minutes(seconds: number): string;
