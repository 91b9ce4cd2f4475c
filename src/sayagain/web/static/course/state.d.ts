// What checked scripts use of state.js, which is not checked.

import type { Origins } from "./origins.js";
import type { Sheet } from "./sheet-state.js";

export type Track = { id: number; data: object; notes: object[]; origins?: Origins };
export type Course = { head: { title?: string }; tracks: Track[]; sheets?: Sheet[] };

export const course: Course;
export function change(parts: Partial<Course>): void;
export function onChange(listener: () => void): void;
export function newTrack(data: object, notes: object[], origins?: Origins): Track;

/** Gives the course and its settings as the server takes them. */
export function sent(): object;
