// What the exam view keeps and shows.

import type { Paper, Result, View } from "../sitting/forms.js";
import type { ServedSitting } from "../sitting/served.js";
import type { Spoken } from "../speaking/conversation.js";

export type ExamTask = Paper["tasks"][number];

/** What the form asks for: where the texts come from, which part is sat, and the settings as they were typed. */
export type ExamOrder = { source: string; part?: string; query: Record<string, string> };

/** What a later visit needs of the last call's view. */
export type KeptView = Pick<View, "sitting" | "is_open" | "ends_s"> & { paper: Paper };

/** The exam as the browser stores it. */
export type Exam = {
  format: number;
  order: ExamOrder;
  view: KeptView;
  /** This has been typed for the task whose clock runs. */
  typed: string;
  /** The recogniser wrote it, and the candidate has not confirmed it. */
  isHeard?: boolean;
  /** What the conversation of a task at the set keeps. */
  spoken?: Spoken | null;
  /** So many seconds of the dictation have been played, and `dictated` says that this was all of it. */
  heard: number;
  dictated: boolean;
  /** The candidate ended the exam at this moment, in ms since 1970, or has not if it is 0. */
  endedAt: number;
};

/** What lasts only as long as the page, and belongs to one exam. */
export type Visit = {
  /** The last call was made through it, so it holds the whole view. */
  sitting: ServedSitting | null;
  isBusy: boolean;
  dictation: "loading" | "silent" | "playing";
  /** The id of the job that has voiced the dictation, or "" while there is none. */
  dictationId: string;
  /** The addresses of the candidate's own recordings, by the task's index. */
  ownRecordings: Record<number, string>;
  results: Result[] | null;
  hasMarkingFailed: boolean;
};

export type State = Visit & { exam: Exam | null; nowS: number };

/** The stage is "waiting" before a task that the candidate has to begin, and "writing" while a clock runs. */
export type Stage = "setup" | "waiting" | "writing" | "at-the-set" | "results";

export type Settle = (index: number, meansTheSame: boolean) => Promise<unknown>;
