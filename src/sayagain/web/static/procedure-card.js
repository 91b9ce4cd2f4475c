// The procedure card, which the browser saves as a file to print.

import { ask } from "./api.js";
import { element } from "./elements.js";

/**
 * Saves a rulebook's card in the page's language. Throws a Refusal.
 * @param {string} rules
 * @param {string} boat the own boat as a station is written, or ""
 */
export async function saveCard(rules, boat) {
  saveSheet(await ask("procedure-card", { rules, boat, reader: document.documentElement.lang }));
}

/**
 * Saves a page that is made to be printed. Opened from here, it would lose its styles to this page's security policy.
 * @param {{name: string, html: string}} sheet
 */
export function saveSheet({ name, html }) {
  const url = URL.createObjectURL(new Blob([html], { type: "text/html" }));
  element("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
