// The state of the set, and what each key does to it. The set only records: the sitting judges.

/** @import { Action, Panel, Steps, Tuning } from "../sitting/forms.js" */
/**
 * @typedef {object} Draft The DSC call that is being edited.
 * @property {Action["kind"]} kind
 * @property {string} priority
 * @property {string} nature
 * @property {string} station The MMSI that is chosen from the directory, or "" for the typed one.
 * @property {string} mmsi
 * @property {number} channel
 */
/**
 * @typedef {object} SetState JSON can hold it.
 * @property {number} channel
 * @property {number} power_w
 * @property {Action[]} actions They have been done since the last turn.
 * @property {Action | null} sent The last DSC call.
 * @property {boolean} isOn
 * @property {boolean} isAlerting
 * @property {boolean} isRead The alert in the memory has been opened.
 * @property {boolean} isUncovered
 * @property {"" | "dsc" | "memory" | "received"} menu
 * @property {Draft} draft
 */
/** @typedef {Partial<SetState>} Change */

export const LOW_W = 1;
export const HIGH_W = 25;
export const CALLING_CHANNEL = 16;
/** @type {Change} */
const AT_REST = { menu: "", isUncovered: false };

/** @type {(panel: Panel, tuning: Tuning) => SetState} */
export const freshSet = (panel, { channel, power_w }) => ({
  channel,
  power_w,
  actions: [],
  sent: null,
  isOn: true,
  isAlerting: panel.is_alerting,
  isRead: false,
  isUncovered: false,
  menu: "",
  draft: {
    kind: "all-ships",
    priority: panel.priorities[0].name,
    nature: panel.natures[0].name,
    station: panel.stations[0]?.mmsi ?? "",
    mmsi: "",
    channel,
  },
});

/** @type {(set: SetState) => Steps} */
export const stepsOf = ({ channel, power_w, actions }) => ({ channel, power_w, actions });

/** @type {(set: SetState, handedIn: Steps | null) => SetState} */
export const afterTurn = (set, handedIn) => ({
  ...set,
  ...AT_REST,
  actions: set.actions.slice(handedIn?.actions.length ?? 0),
});

/**
 * After the last channel comes the first.
 * @type {(panel: Panel, set: SetState, by: 1 | -1) => Change}
 */
export const stepped = ({ channels }, { channel }, by) => ({
  channel: channels[(channels.indexOf(channel) + by + channels.length) % channels.length],
});

/**
 * The key of a menu that is open closes it.
 * @type {(set: SetState, menu: SetState["menu"]) => Change}
 */
export const toggled = (set, menu) => ({ ...AT_REST, menu: set.menu === menu ? "" : menu });

/** @type {(set: SetState) => Change} */
export const uncovered = ({ draft }) => ({ isUncovered: true, menu: "dsc", draft: { ...draft, kind: "alert" } });

/** @type {(set: SetState) => Change} */
export const reset = ({ actions }) => ({ isAlerting: false, actions: [...actions, { kind: "reset" }] });

/** @type {(set: SetState) => Change} */
export const switched = (set) => (set.isOn ? { ...AT_REST, isOn: false } : { ...reset(set), isOn: true });

/** @type {(set: SetState) => Change} */
export const read = ({ actions }) => ({ menu: "received", isRead: true, actions: [...actions, { kind: "read" }] });

/** @type {(set: SetState, call: Action) => Change} */
export const sending = ({ actions }, call) => ({ menu: "", sent: call, actions: [...actions, call] });

/**
 * Returns the station that answers this call by naming a channel, if there is one.
 * @type {(panel: Panel, call: Action) => Panel["stations"][number] | undefined}
 */
export const answering = ({ stations }, { kind, priority, to }) =>
  stations.find(({ mmsi, answers_on }) => kind === "individual" && priority === "routine" && mmsi === to && answers_on);

/**
 * Returns the call with only those fields that its kind carries. The menu asks for just these.
 * @type {(panel: Panel, draft: Draft) => Action}
 */
export function callOf(panel, { kind, priority, nature, station, mmsi, channel }) {
  const to = station || mmsi.replaceAll(/\s/g, "");
  if (kind === "alert") return { kind, nature };
  if (kind === "relay") return { kind, to };
  if (kind === "all-ships") return { kind, priority, channel };
  if (kind !== "individual") return { kind };
  return answering(panel, { kind, priority, to }) ? { kind, priority, to } : { kind, priority, to, channel };
}

/** @type {(call: Action) => boolean} */
export const isComplete = ({ to }) => to === undefined || /^\d{9}$/.test(to);
