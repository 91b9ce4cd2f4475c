// Hands files to the browser: each once, and only when the server has it.

import { reachable } from "./connection.js";
import { download } from "./dom.js";

const saving = new WeakSet();

/** A lost job is made again first. `name` has no suffix; without it, the server names the file. Throws a Refusal. */
export async function saveFile(job, name = "") {
  if (saving.has(job)) return;
  saving.add(job);
  await job.present().finally(() => saving.delete(job));
  download(name ? `${job.file}?${new URLSearchParams({ name })}` : job.file);
}

/** Runs `action` in place of following `link`, and not for the second of a double click. */
export function onDownload(link, action) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    if (event.detail < 2) action();
  });
}

for (const link of document.querySelectorAll("a[download][href]")) {
  onDownload(link, () => reachable().then(() => download(link.href)));
}
