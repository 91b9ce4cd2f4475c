// What checked scripts use of downloads.js, which is not checked.

import type { Job } from "./api.js";

/** A lost job is made again first. Throws a Refusal. */
export function saveFile(job: Job<unknown>): Promise<void>;

/** Runs `action` in place of following `link`. */
export function onDownload(link: Element, action: () => unknown): void;
