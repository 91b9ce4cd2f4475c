// Opens what browsers stored with release 0.2.0, when an exercise, an exam and a call each had a form of their own.
// Each function leaves what already has today's form as it is.

import { verbatim } from "../captions.js";
import { read } from "../stores.js";

/** @typedef {Record<string, any>} Stored */

const EDITION = "0.2.0"; // its exercises are made again from that release's stock

/** @type {Record<string, string>} */
const EXAM_KINDS = {
  dictation: "copy",
  "copy-translation": "translate-copy",
  translation: "translate",
  "read-aloud": "read",
  speak: "speak",
};

/** @type {(spoken: Stored) => Stored} */
const answerOf = ({ said, role, stopped }) => ({ said, role, is_closed: stopped });

/** @param {Stored | null} stored */
export function openedExercise(stored) {
  if (!stored?.order) return stored;
  const { order, job, marking, text, spoken } = stored;
  const { again, result } = job;
  const earlier = order.body.asked.split("\n").filter(Boolean);
  const { seed = "", weak = "" } = again;
  const draw = { key: keyOf(stored), digest: again.texts, seed, weak, number: Number(again.number) };
  const sitting = {
    id: job.id,
    order: order.isOwn ? ownOrder(order.body) : freshOrder(order.body),
    seed: seed || "0",
    drawn: [...earlier.map((/** @type {string} */ key) => ({ key })), draw],
    answers: [...earlier.map(() => ({})), marking ? { said: [text], is_closed: true } : answerOf(spoken)],
  };
  const recording = result?.cues ? { id: job.id, result } : null;
  return { sitting, job: recording, marking: Boolean(marking), text, spoken: { typed: spoken.typed } };
}

/**
 * A recording that was still being made has no result yet, and then the key follows from the order.
 * @param {Stored} stored
 */
function keyOf({ order: { isOwn, body }, job: { again, result } }) {
  if (result?.question) return result.question.key;
  if (isOwn) return `${body.kind || "file"}/${again.into}/${again.name}`;
  return again.name ? `vocabulary/${again.into}/${again.name}` : "";
}

/** @param {Stored} body */
function freshOrder({ kind, level, procedures, rules, language, voice, task_language: reader, into, speak }) {
  const choices = { kind, level: Number(level), procedures: procedures.split(",").filter(Boolean), reader, into };
  return {
    source: "fresh",
    edition: EDITION,
    ...choices,
    settings: { rules, language, voice },
    takes_role: Boolean(speak),
  };
}

/**
 * The level and the voice were only in the form.
 * @param {Stored} body
 */
function ownOrder({ kind, order, start, into }) {
  const { own_level: level = "", voice = "" } = read("localStorage", "sayagain.plan") ?? {};
  const choices = { kind, level: Number(level) || null, into, first_track: Number(start) };
  return { source: "texts", ...choices, settings: { voice }, takes_role: kind === "role", is_shuffled: Boolean(order) };
}

/** @param {Stored | null} stored */
export function openedCall(stored) {
  if (!stored || stored.sitting) return stored;
  const { message, state } = stored;
  const order = { source: "message", settings: message };
  return { message, sitting: { id: "own-call", order, drawn: [{}], answers: [answerOf(state)] }, state };
}

/** @param {Stored | null} stored */
export function openedExam(stored) {
  if (stored?.format !== 1) return stored;
  const { order, paper, answers, late, ends, heard, dictated, over, marked } = stored;
  const { level, reader, ...settings } = order.query;
  const open = ends ? answers.length - 1 : -1;
  const sitting = {
    id: paper.id,
    order: { source: "exam", edition: EDITION, level: Number(level) || null, reader, settings },
    seed: paper.seed,
    drawn: paper.tasks.map(() => ({ digest: paper.fingerprint })),
    answers: answers.map((/** @type {string} */ text, /** @type {number} */ index) => ({
      said: [text],
      ends_s: index === open ? ends / 1000 : 0,
      is_closed: index !== open,
      is_late: late.includes(index),
    })),
    is_over: marked,
  };
  const view = {
    sitting,
    paper: { ...paper, tasks: paper.tasks.map(examTask) },
    is_open: open >= 0,
    ends_s: ends / 1000,
  };
  return { format: 2, order, view, typed: answers[open] ?? "", heard, dictated, endedAt: over ? Date.now() : 0 };
}

/** @param {Stored} task */
function examTask({ kind, title, instruction, seconds, spoken, language, given, given_language, facts }) {
  return {
    kind: EXAM_KINDS[kind],
    title,
    prompt: instruction,
    time_s: seconds,
    is_spoken: spoken,
    language,
    given: given ? [{ text: given, language: given_language }] : [],
    facts: facts.map((/** @type {Stored} */ { label, value }) => ({ label, fact: verbatim(value) })),
  };
}
