// What checked scripts use of api.js, which is not checked.

/** Returns the server's answer. With a body the request is a POST. Throws a Refusal. */
export function ask<Answer>(path: string, body?: unknown): Promise<Answer>;

/** Slow work on the server. `order` gives its path and body, again if the server has lost it. */
export class Job {
  constructor(order: () => Promise<[string, unknown]>, body?: undefined, earlier?: object | null);
  readonly id: string;
  result(): Promise<unknown>;
  discard(): void;
}
