// What checked scripts use of sight.js, which is not checked.

/** Offers at the top of the window to take back what has just discarded typing. */
export function offerUndo(text: Node, undo: () => unknown): void;

export function withdraw(kind: "undo"): void;
