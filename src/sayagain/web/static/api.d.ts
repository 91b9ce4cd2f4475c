// What checked scripts use of api.js, which is not checked.

/** Returns the server's answer. With a body the request is a POST. Throws a Refusal. */
export function ask<Answer>(path: string, body?: unknown): Promise<Answer>;
