// Draws the set: its display, its keys, and the menu that is open.

import { say, sayBoth, tr, verbatim } from "../captions.js";
import { option } from "../dom.js";
import { element, fill, found } from "../elements.js";
import { drawIfChanged } from "../view.js";
import { answering, callOf, isComplete } from "./state.js";

/** @import { Child } from "../elements.js" */
/** @import { Action, Menu, Panel } from "../sitting/forms.js" */
/** @import { SetState } from "./state.js" */

/** @type {Action["kind"][]} */
const CALLS = ["all-ships", "individual", "relay", "relay-all", "alert"];

/** @type {(node: HTMLElement, panel: Panel, set: SetState) => void} */
export function drawSet(node, panel, set) {
  /** @type {(selector: string) => HTMLElement} */
  const part = (selector) => found(selector, HTMLElement, node);
  /** @type {(name: string) => HTMLElement} */
  const key = (name) => part(`[data-key="${name}"]`);

  drawIfChanged(node, panel, () => drawPanel(node, panel));
  node.classList.toggle("off", !set.isOn);
  for (const button of node.querySelectorAll(".set-keys button")) {
    button.toggleAttribute("disabled", !set.isOn && button !== key("switch"));
  }
  key("switch").ariaPressed = String(set.isOn);
  key("dsc").ariaExpanded = String(set.menu === "dsc");
  key("memory").ariaExpanded = String(set.menu === "memory" || set.menu === "received");
  key("cover").hidden = set.isUncovered;
  key("distress").hidden = !set.isUncovered;

  part(".set-readout").hidden = !set.isOn;
  found("[data-tunes]", HTMLSelectElement, node).value = String(set.channel);
  part(".set-power").textContent = `${set.power_w} W`;
  const tuning = [set.channel, set.power_w];
  drawIfChanged(part(".set-tuning"), tuning, () =>
    fill(part(".set-tuning"), say("Channel {number}, {watts} W", { number: set.channel, watts: set.power_w })),
  );
  const news = [panel, set.isOn, set.isAlerting, set.isRead, set.sent];
  drawIfChanged(part(".set-news"), news, () => part(".set-news").replaceChildren(...newsOf(panel, set)));
  key("stop").hidden = !set.isOn || !set.isAlerting;

  for (const menu of ["dsc", "memory", "received"]) part(`[data-menu=${menu}]`).hidden = set.menu !== menu;
  drawDraft(node, panel, set);
}

/**
 * Draws what stays the same throughout a task.
 * @type {(node: HTMLElement, panel: Panel) => void}
 */
function drawPanel(node, { has_dsc, channels, own, stations, memory, actions, natures, priorities }) {
  /** @type {(selector: string) => HTMLElement} */
  const part = (selector) => found(selector, HTMLElement, node);
  const numbers = channels.map((number) => ({ name: String(number), title: verbatim(String(number)) }));
  const directory = stations.map(({ name, mmsi }) => ({ name: mmsi, title: verbatim(name || mmsi) }));
  /** @type {Record<string, Menu>} */
  const choices = {
    "[data-tunes]": numbers,
    "[data-edits=kind]": CALLS.map((name) => ({ name, title: actions[name] })),
    "[data-edits=station]": [...directory, { name: "", title: tr("Type an MMSI") }],
    "[data-edits=priority]": priorities,
    "[data-edits=channel]": numbers,
    "[data-edits=nature]": natures,
  };
  for (const [selector, menu] of Object.entries(choices)) {
    fill(
      part(selector),
      menu.map(({ name, title }) => option(name, title)),
    );
  }
  // A set for inland waters has no DSC, and nobody calls on 16 there.
  part(".set-dsc-keys").hidden = !has_dsc;
  part('[data-key="16"]').hidden = !has_dsc;
  const lines = has_dsc ? [own.mmsi && `MMSI ${own.mmsi}`, own.position, own.time && `${own.time} UTC`] : [];
  fill(
    part(".set-own"),
    lines.map((line) => line && element("span", {}, line)),
  );

  const [alert] = memory;
  part(".set-empty").hidden = Boolean(alert);
  fill(part("[data-key=read]"), alert && [sayBoth(actions.alert), ` · ${alert.mmsi}`]);
  fill(part("[data-key=stop]"), sayBoth(actions.reset));
  fill(part("[data-menu=received] dl"), alert && factsOf(alert));
}

/** @param {Panel["memory"][number]} alert */
function factsOf({ mmsi, nature, position, time }) {
  /** @type {[Child, Child][]} */
  const facts = [
    [say("MMSI"), mmsi],
    [say("Nature of distress"), sayBoth(nature)],
    [say("Position"), position],
    [say("Time"), time && `${time} UTC`],
  ];
  return facts.map(([label, fact]) => fact && [element("dt", {}, label), element("dd", {}, fact)]);
}

/** @type {(node: HTMLElement, panel: Panel, set: SetState) => void} */
function drawDraft(node, panel, { draft }) {
  const call = callOf(panel, draft);
  const isAsked = {
    kind: true,
    station: "to" in call,
    mmsi: "to" in call && !draft.station,
    priority: "priority" in call,
    channel: "channel" in call,
    nature: "nature" in call,
  };
  for (const name of /** @type {(keyof typeof draft)[]} */ (Object.keys(isAsked))) {
    const control = /** @type {HTMLInputElement} */ (found(`[data-edits=${name}]`, HTMLElement, node));
    control.value = String(draft[name]);
    control.parentElement?.toggleAttribute("hidden", !isAsked[name]);
  }
  const send = found("[data-key=send]", HTMLButtonElement, node);
  send.hidden = call.kind === "alert";
  send.disabled = !isComplete(call);
  found(".set-how", HTMLElement, node).hidden = call.kind !== "alert";
}

/** @type {(panel: Panel, set: SetState) => HTMLElement[]} */
function newsOf(panel, { isOn, isAlerting, isRead, sent }) {
  if (!isOn) return [element("p", {}, say("The set is switched off."))];
  const station = sent && answering(panel, sent);
  const answer = station && { station: station.name, number: station.answers_on };
  return [
    isAlerting && element("p", { class: "alarming" }, say("Your distress alert has gone out, and is being repeated.")),
    panel.memory.length > 0 && !isRead && element("p", { class: "alarming" }, say("A distress alert has come in.")),
    sent && element("p", { class: "set-sent" }, say("Sent:"), " ", callWords(panel, sent)),
    answer &&
      element(
        "p",
        { class: "set-answer" },
        say("{station} acknowledges: channel {number}", { station: answer.station, number: answer.number }),
      ),
  ].filter((line) => line instanceof HTMLElement);
}

/** @type {(panel: Panel, call: Action) => Child} */
function callWords({ actions, natures, priorities }, { kind, nature, to, priority, channel }) {
  /** @type {(menu: Menu, chosen?: string) => Child} */
  const titleIn = (menu, chosen) => menu.filter(({ name }) => name === chosen).map(({ title }) => sayBoth(title))[0];
  const working = channel && say("channel {number}", { number: channel });
  const details = [titleIn(natures, nature), to, titleIn(priorities, priority), working].filter(Boolean);
  return [sayBoth(actions[kind]), details.map((detail) => [" · ", detail])];
}
