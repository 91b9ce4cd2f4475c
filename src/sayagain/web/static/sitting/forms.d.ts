// What the calls of a sitting take and give, as far as the checked scripts read it.

import type { Texts } from "../captions.js";

export type Order = { source: "fresh" | "texts" | "path" | "exam" | "message" } & Record<string, unknown>;
export type State = { id: string; order: Order; drawn: object[]; is_over?: boolean; certificate?: string };

/** `task` says that the row sets the task. In an explanation, `names` are the parts that it holds. */
export type Row = { task: boolean; phrases: { key: string }[]; names?: Texts[] };
export type Solution = { text: string; rows: Row[]; messages: { translation: string }[]; translation: string };
export type Marking = { faults_count: number; marks: { differences: Texts[] }[] };
export type Result = {
  index: number;
  wrote: string;
  marking: Marking | null;
  remark: Texts | null;
  solution: Solution;
};

/** The part of a task that is played as it begins. */
export type Sound = "all" | "instruction" | "";

export type Task = {
  kind: "learn" | "copy" | "translate" | "translate-copy" | "term" | "listen" | "speak" | "read" | "role";
  title: Texts;
  prompt: Texts;
  note: Texts;
  length: Texts;
  is_spoken: boolean;
  language: string;
  given: { text: string; language: string }[];
  table: { character: string; word: string }[];
  sound: Sound;
  solution: Solution | null;
};

export type View = {
  sitting: State;
  index: number;
  task: Task | null;
  is_open: boolean;
  exchange: object | null;
  results: Result[];
  has_next: boolean;
  next_sound: Sound | null;
  track?: { number: number; count: number };
  path?: { done: number; summary: Texts[] };
};

export type Weakness = { character: string; heard: number; missed: number };
export type Certificate = { name: string; title: Texts; summary: Texts };
export type Unit = {
  name: string;
  title: Texts;
  state: "done" | "open" | "locked";
  is_current: boolean;
  is_exam: boolean;
};
export type Skill = {
  name: string;
  title: Texts;
  state: "not begun" | "shaky" | "sure";
  verdict: Texts;
  evidence: Texts;
};
export type Official = {
  count: number;
  summary: Texts;
  source: Texts;
  address: string;
  texts: { wordings: Record<string, string>; is_sure: boolean }[];
};

export type Progress = {
  /** So many exercises have been marked. */
  count: number;
  /** The percentages of the latest ones, oldest first. */
  latest: number[];
  weakest: Weakness[];
  notices: Texts[];
  certificates: Certificate[];
  learner: {
    certificate: string;
    exam_date: string;
    rules: string;
    translates: boolean;
    path_title: Texts;
    has_own_path: boolean;
  };
  today: { minutes: number; is_done: boolean; lines: Texts[] };
  units: Unit[];
  skills: Skill[];
  caution: Texts;
  official: Official | null;
};

/** A user's file. Its `content` is in base64. */
export type Document = { name: string; content: string };
export type Choices = {
  certificate?: string;
  exam_date?: string;
  unit?: string;
  path?: Document;
  drops_path?: boolean;
  drops_texts?: boolean;
};
