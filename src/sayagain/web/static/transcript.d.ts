// What checked scripts use of transcript.js, which is not checked.

import type { Row } from "./sitting/forms.js";

/** Gives `box` one child for each row. `onPhrase` gets the key of a phrase that is clicked. */
export function showTranscript(box: Element, rows: Row[], how: { onPhrase: (key: string) => void }): void;
