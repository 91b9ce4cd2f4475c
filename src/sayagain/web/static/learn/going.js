// Leads from one view to another.

import { found } from "../elements.js";

/** @type {(name: string) => HTMLElement} */
export const viewNamed = (name) => found(`[data-view=${name}]`, HTMLElement);

/**
 * Arrives once the view is shown. A sound that began before then would be paused by the change.
 * @param {string} name
 */
export async function goTo(name) {
  const section = viewNamed(name);
  if (!section.hidden) return;
  location.hash = name;
  await new Promise((resolve) => section.addEventListener("shown", resolve, { once: true }));
}
