// What checked scripts use of conversation.js, which is not checked.

import type { View } from "../sitting/forms.js";
import type { ServedSitting } from "../sitting/served.js";

/** What a later visit needs beside the sitting. */
export type Spoken = { typed?: string };

export class Conversation {
  /** `onChange` is called when `state` or the sitting changes. */
  constructor(container: Element, onChange: () => void);
  state: Spoken;
  /** Leaving now would drop calls that are not marked yet. */
  readonly isUnmarked: boolean;
  /** With the `state` of an earlier visit, it waits to be played. */
  open(sitting: ServedSitting, view: View, state?: Spoken | null): void;
  close(): void;
}
