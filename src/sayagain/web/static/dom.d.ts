// What checked scripts use of dom.js, which is not checked.

export function icon(name: string): Node;
