// The procedure card, which the browser saves as a file to print.

import { ask } from "./api.js";
import { element } from "./elements.js";

/**
 * Saves a rulebook's card in the page's language. Throws a Refusal.
 * @param {string} rules
 * @param {string} boat the own boat as a station is written, or ""
 */
export async function saveCard(rules, boat) {
  /** @type {{name: string, html: string}} */
  const card = await ask("procedure-card", { rules, boat, reader: document.documentElement.lang });
  const url = URL.createObjectURL(new Blob([card.html], { type: "text/html" }));
  element("a", { href: url, download: card.name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
