// Carries the calls of a sitting to the server. The rules are all there; the page only keeps the state.

import { ask, Job } from "../api.js";

/** @typedef {Record<string, unknown>} State What the last call gave as `sitting`. */
/** @typedef {{sitting: State, index: number} & Record<string, unknown>} View */
/** @typedef {() => Promise<string>} FindTexts Gives the id of the job that holds the user's texts, or "". */

export class ServedSitting {
  #findTexts;
  /** @type {Job | null} */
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
    const body = { sitting: this.state, now_s: Date.now() / 1000, ...request };
    const view = /** @type {View} */ (await ask(await this.#path(name), body));
    this.state = view.sitting;
    return view;
  }

  /**
   * Returns the call `start` as a job, which shows its progress and can be cancelled.
   * @param {Record<string, unknown>} order
   */
  starting(order) {
    return this.#job("starting", { order });
  }

  /**
   * Returns the job that voices a part of a task.
   * @param {{task: number, part: string, first?: number, last?: number}} sound
   * @param {object | null} earlier What that job's `kept` gave on an earlier visit.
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
   * @param {string} name
   * @param {unknown} body
   * @param {object | null} earlier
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
