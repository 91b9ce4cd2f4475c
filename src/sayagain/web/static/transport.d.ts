// What checked scripts use of transport.js, which is not checked.

import type { Recording } from "./sitting/served.js";

export class Transport {
  /** `onPlay` is called when the button is pressed with no recording loaded. */
  constructor(container: Element, onPlay: () => unknown);
  readonly audio: HTMLAudioElement;
  readonly loaded: boolean;
  /** Arrives as soon as the recording can be played. Throws a Refusal. */
  open(job: Recording): Promise<unknown>;
  close(): void;
  /** Lights the phrases in `transcript` as they are spoken. */
  follow(transcript: Element): void;
  play(): void;
  playPhrases(keys: string[]): void;
  toggle(): void;
  again(): void;
}
