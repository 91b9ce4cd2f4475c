// What checked scripts use of marking.js, which is not checked.

import type { Marking } from "./sitting/forms.js";

/** `job` is the id of the recording whose values can be heard again. */
export function showMarking(
  marking: Marking & { job?: string },
  score: Element,
  list: Element,
  settle?: (meansTheSame: boolean) => Promise<unknown>,
): void;
