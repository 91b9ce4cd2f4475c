// Carries the calls of a sitting to the server. The rules are all there; the page only keeps the state.

import { ask, Job } from "../api.js";

export { Refusal } from "../api.js";

/** @import { Choices, Document, Progress, State, View } from "./forms.js" */
/** @typedef {Job<{cues: {start: number, end: number}[]}>} Recording */
/** @typedef {() => Promise<string>} FindTexts Gives the id of the job that holds the user's texts, or "". */

/** Every call carries the time, and the time zone, which decides where the learner's day ends. */
const now = () => ({ now_s: Date.now() / 1000, utc_offset_s: -60 * new Date().getTimezoneOffset() });

/** @returns {Promise<Progress>} */
export const progress = () => ask("sitting/progress", now());

/** @type {(choices: Choices) => Promise<Progress>} */
export const choose = (choices) => ask("sitting/choose", { ...now(), ...choices });

/**
 * Returns the call `take_texts` as a job, since reading a PDF takes seconds.
 * @param {Document[]} documents
 * @returns {Job<Progress>}
 */
export const takingTexts = (documents) => new Job("sitting/taking_texts", { ...now(), documents });

/**
 * Returns the job that says one value of a marked copy alone.
 * @param {string} recording The id of the job that voiced the task.
 * @param {object} value As its mark gives it.
 */
export const valueRecording = (recording, value) => new Job(`jobs/${recording}/values`, value);

export class ServedSitting {
  /** @type {View | null} What the last call gave. */
  view = null;
  #findTexts;
  /** @type {Job<unknown> | null} */
  #listener = null;

  /**
   * @param {State | null} state It is null until the call `start`.
   * @param {FindTexts} findTexts
   */
  constructor(state, findTexts = async () => "") {
    this.state = state;
    this.#findTexts = findTexts;
  }

  /**
   * Makes a call at the present time, and keeps the state that it gives. Throws a Refusal.
   * @param {"start" | "next" | "look" | "answer" | "settle" | "again" | "end"} name
   * @param {Record<string, unknown>} request
   */
  async call(name, request = {}) {
    const body = { sitting: this.state, ...now(), ...request };
    const view = /** @type {View} */ (await ask(await this.#path(name), body));
    [this.state, this.view] = [view.sitting, view];
    return view;
  }

  /**
   * Returns the call `start` as a job, which shows its progress and can be cancelled.
   * @param {Record<string, unknown>} order
   * @returns {Job<View>}
   */
  starting(order) {
    return this.#job("starting", { ...now(), order });
  }

  /**
   * Returns the job that voices a part of a task.
   * @param {{task: number, part: string, first?: number, last?: number}} sound
   * @param {object | null} earlier What that job's `kept` gave on an earlier visit.
   * @returns {Recording}
   */
  recording(sound, earlier = null) {
    return this.#job("recording", { sitting: this.state, ...sound }, earlier);
  }

  /**
   * Returns where to send a recording of the call that a task awaits.
   * @param {number} task
   */
  async hearingPath(task) {
    this.#listener?.discard();
    const listener = this.#job("listener", { sitting: this.state, task });
    this.#listener = listener;
    await listener.result();
    return `listeners/${listener.id}/hearing`;
  }

  /**
   * @template Result
   * @param {string} name
   * @param {unknown} body
   * @param {object | null} earlier
   * @returns {Job<Result>}
   */
  #job(name, body, earlier = null) {
    return new Job(async () => [await this.#path(name), body], undefined, earlier);
  }

  /** @param {string} name */
  async #path(name) {
    const texts = await this.#findTexts();
    return `sitting/${name}${texts && `?texts=${texts}`}`;
  }
}
