// What checked scripts use of keeping.js, which is not checked.

import type { Typing } from "./other-tabs.js";

/** `earlier` is what an earlier visit kept. `save` is to be called at each change. */
export function keeping<Kept>(
  name: string,
  snapshot: () => Kept | null,
  how?: { thisTabOnly?: boolean; typing?: Typing },
): { earlier: Kept | null; save: () => void };

/** With null it only drops the last file of that name. */
export function keepFile(name: string, file: File | null): Promise<void>;
export function keptFile(name: string): Promise<File | null>;
