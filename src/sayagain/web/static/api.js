// Talks to the server. Slow work is a job there, which is asked after until it is finished.

import { showNotices } from "./feedback.js";

export class Refusal extends Error {
  constructor(faults, warnings = []) {
    super("refused");
    this.faults = faults;
    this.warnings = warnings;
  }
}

const UNREACHABLE = {
  en: "sayagain does not answer. Start it again with: sayagain serve",
  de: "sayagain antwortet nicht. Starten Sie es neu mit: sayagain serve",
};

/** With a body it is a POST: a Blob as it is, anything else as JSON. Throws a Refusal. */
export async function ask(path, body) {
  const json = { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const options = body === undefined ? {} : { method: "POST", ...(body instanceof Blob ? { body } : json) };
  let answer;
  try {
    answer = await (await fetch(`/api/${path}`, options)).json();
  } catch {
    throw new Refusal([{ problem: UNREACHABLE }]);
  }
  showNotices(answer.notices ?? []);
  if (answer.faults) throw new Refusal(answer.faults, answer.warnings);
  return answer;
}

/** An answer that has been overtaken never arrives, so nothing that waits for it can undo what a newer one has shown. */
const never = () => new Promise(() => {});

/** A function like `ask`, each call of which overtakes the earlier ones. */
export function latestOnly() {
  let calls = 0;
  return (path, body) => {
    const call = ++calls;
    return ask(path, body).finally(() => call === calls || never());
  };
}

const held = new Set();

export class Job {
  #id;
  #discarded = false;
  #finished = false;
  #onProgress = () => {};
  #progress = { step: "working" };
  #result;
  #begun;
  #onGrowth = () => {};

  constructor(path, body) {
    held.add(this);
    let begin;
    const early = new Promise((resolve) => (begin = resolve));
    this.#result = this.#follow(path, body, begin);
    this.#begun = Promise.race([early, this.#result]);
    this.#begun.catch(() => {});
    this.#result.catch(() => {}); // a job that was started ahead may never be waited for
  }

  get id() {
    return this.#id;
  }

  get file() {
    return `/api/jobs/${this.#id}/file`;
  }

  /** The file as it grows, which can be played from its start but not sought in. */
  get stream() {
    return `/api/jobs/${this.#id}/stream`;
  }

  get finished() {
    return this.#finished;
  }

  /** As `result`, but it arrives with the first part of a recording. `onGrowth` is then given each longer part. */
  begun(onProgress, onGrowth) {
    this.#onGrowth = onGrowth;
    this.result(onProgress).catch(() => {});
    return this.#begun.finally(() => this.#discarded && never());
  }

  /** Never arrives if the job is discarded. `onProgress` gets null at the end. Throws a Refusal. */
  result(onProgress = this.#onProgress) {
    this.#onProgress = onProgress;
    onProgress(this.#progress);
    return this.#result.finally(() => this.#discarded && never());
  }

  /** Stops the work, and frees its file on the server. */
  discard() {
    this.#report(null);
    this.#discarded = true;
    held.delete(this);
    if (this.#id) fetch(`/api/jobs/${this.#id}`, { method: "DELETE", keepalive: true }).catch(() => {});
  }

  #report(progress) {
    if (!this.#discarded) this.#onProgress((this.#progress = progress));
  }

  async #follow(path, body, begin) {
    try {
      let status = await ask(path, body);
      this.#id = status.id;
      if (this.#discarded) this.discard();
      while (!status.result && !this.#discarded) {
        status = await ask(`jobs/${this.#id}`);
        this.#report(status.progress ?? null);
        if (status.begun && !this.#discarded) [begin, this.#onGrowth].forEach((tell) => tell(status.begun));
      }
      this.#finished = true;
      return status.result;
    } finally {
      this.#report(null);
    }
  }
}

addEventListener("pagehide", (event) => event.persisted || held.forEach((job) => job.discard()));
