// A plain VHF set. It records what the learner does, and never changes its channel by itself.

import { found } from "../elements.js";
import { view } from "../view.js";
import { drawSet } from "./display.js";
import { onHeld } from "./distress-key.js";
import {
  CALLING_CHANNEL,
  callOf,
  HIGH_W,
  isComplete,
  LOW_W,
  read,
  reset,
  sending,
  stepped,
  switched,
  toggled,
  uncovered,
} from "./state.js";
import { silenceTones } from "./tones.js";

/** @import { Panel } from "../sitting/forms.js" */
/** @import { Change, SetState } from "./state.js" */
/** @typedef {(set: SetState, panel: Panel) => Change} Press */

/** @type {Record<string, Press>} */
const KEYS = {
  down: (set, panel) => stepped(panel, set, -1),
  up: (set, panel) => stepped(panel, set, 1),
  16: () => ({ channel: CALLING_CHANNEL }),
  power: ({ power_w }) => ({ power_w: power_w === LOW_W ? HIGH_W : LOW_W }),
  switch: switched,
  dsc: (set) => toggled(set, "dsc"),
  memory: (set) => toggled(set, set.menu === "received" ? "received" : "memory"),
  cover: uncovered,
  stop: reset,
  read,
  acknowledge: (set) => sending(set, { kind: "acknowledge" }),
  send: (set, panel) => (isComplete(callOf(panel, set.draft)) ? sending(set, callOf(panel, set.draft)) : {}),
};
/** @type {Record<string, string>} A key that goes out of sight hands the focus on. */
const FOCUS_AFTER = {
  cover: "[data-key=distress]",
  stop: "[data-key=switch]",
  read: "[data-menu=received] dl",
  acknowledge: "[data-key=memory]",
  send: "[data-key=dsc]",
};

/**
 * @param {HTMLElement} node It is the template's `.radio-set`.
 * @param {(set: SetState) => void} onChange Is told of what the learner does.
 * @returns {(panel: Panel | null, set: SetState | null) => void} Shows the set in that state, or hides it.
 */
export function radioSetIn(node, onChange) {
  const shown = view(/** @type {{panel: Panel | null, set: SetState | null}} */ ({}), ({ panel, set }) => {
    node.hidden = !panel || !set;
    if (panel && set) drawSet(node, panel, set);
  });

  /** @param {Press} press */
  function change(press) {
    const { panel, set } = shown.state;
    if (!panel || !set) return;
    const changed = { ...set, ...press(set, panel) };
    shown.update({ set: changed });
    onChange(changed);
    if (changed.menu !== set.menu || changed.draft.kind !== set.draft.kind)
      node.querySelector("[data-menu]:not([hidden])")?.scrollIntoView({ block: "nearest" });
  }

  /** @param {string} name */
  function pressKey(name) {
    const key = found(`[data-key="${name}"]`, HTMLElement, node);
    silenceTones();
    change(KEYS[name]);
    if (!key.offsetParent) found(FOCUS_AFTER[name], HTMLElement, node).focus();
  }

  for (const name of Object.keys(KEYS)) {
    found(`[data-key="${name}"]`, HTMLElement, node).addEventListener("click", () => pressKey(name));
  }
  onHeld(found("[data-key=distress]", HTMLButtonElement, node), () =>
    change((set) => sending(set, { kind: "alert", nature: set.draft.nature })),
  );
  node.addEventListener("pointerdown", silenceTones, true);
  node.addEventListener("input", ({ target }) => {
    const { dataset, value } = /** @type {HTMLInputElement} */ (target);
    const field = dataset.edits;
    if (field) change(({ draft }) => ({ draft: { ...draft, [field]: field === "channel" ? Number(value) : value } }));
    else change(() => ({ channel: Number(value) }));
  });
  found("[data-edits=mmsi]", HTMLElement, node).addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault(); // the form around the set would hand in the turn
    pressKey("send");
  });

  return (panel, set) => shown.update({ panel, set });
}
