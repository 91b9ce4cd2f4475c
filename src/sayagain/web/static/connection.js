// Reaches the server. While that is away, the page says so, and each request waits for its return.

import { byId } from "./dom.js";

const PROBE_MS = 700;
let outage = null;

const isThere = () => fetch("/api/alive").then(({ ok }) => ok, () => false);

function showOutage(isOut) {
  document.body.classList.toggle("outage", isOut);
  byId("outage").replaceChildren(isOut ? byId("outage-note").content.cloneNode(true) : "");
  document.dispatchEvent(new Event("connection"));
}

async function waitOut() {
  if (await isThere()) return false;
  showOutage(true);
  do await new Promise((resolve) => setTimeout(resolve, PROBE_MS));
  while (!(await isThere()));
  showOutage(false);
  return true;
}

/** Arrives once the server answers, and tells whether it was away. The document gets "connection" at each change. */
export const reachable = () => (outage ??= waitOut().finally(() => (outage = null)));
export const isAway = () => document.body.classList.contains("outage");

/** An answer that has been overtaken never arrives, so nothing that waits for it can undo what a newer one has shown. */
export const never = () => new Promise(() => {});

/** {status, content}, or null if a server that is there breaks this request off. Never arrives once it is not wanted. */
export async function request(path, options = {}, isWanted = () => true) {
  for (let failures = 0; failures < 2; ) {
    try {
      const response = await fetch(`/api/${path}`, options);
      return { status: response.status, content: await response.arrayBuffer() };
    } catch {
      if (!(await reachable())) failures++;
      if (!isWanted()) return never();
    }
  }
  return null;
}
