// The places at which the recogniser heard something other than the model has. The learner says which it was.

import { say } from "../captions.js";
import { icon } from "../dom.js";
import { element } from "../elements.js";
import { view } from "../view.js";

/**
 * @typedef {object} Place It holds the call's words from `first` to before `stop`.
 * @property {number} first
 * @property {number} stop
 * @property {string} heard
 * @property {string} expected
 * @property {string} before
 * @property {string} after
 * @property {number} start_s
 * @property {number} end_s
 */
/** @typedef {{text: string, places: Place[]}} HeardCall */
/** @typedef {HeardCall & {choices: ("heard" | "expected" | null)[]}} State */

/**
 * @param {HTMLElement} list
 * @param {(startS: number, endS: number) => void} play Plays that part of the learner's recording.
 * @param {(text: string, isSettled: boolean) => void} onChoice Gets the call's text as it then stands.
 * @returns {(heard: HeardCall | null) => void} Shows the places of a call, or none.
 */
export function placesIn(list, play, onChoice) {
  const shown = view(/** @type {State} */ ({ text: "", places: [], choices: [] }), (state) => {
    list.replaceChildren(...state.places.map((place, at) => item(place, at, state.choices[at])));
  });

  /** @type {(place: Place, at: number, choice: State["choices"][number]) => HTMLElement} */
  function item(place, at, choice) {
    const replay = element("button", { type: "button", class: "button replay" }, icon("play"), say("Your voice"));
    replay.addEventListener("click", () => play(place.start_s, place.end_s));
    const options = /** @type {const} */ (["expected", "heard"]).map((side, index) => {
      const words = element("mark", {}, place[side] || say("(nothing)"));
      const attributes = { type: "button", class: "button", "data-side": side, "aria-pressed": choice === side };
      const button = element("button", attributes, element("span", {}, `${place.before} `, words, ` ${place.after}`));
      button.addEventListener("click", () => {
        shown.update({ choices: shown.state.choices.with(at, side) });
        list.children[at].querySelectorAll("button")[index + 1].focus();
        onChoice(settledText(shown.state), shown.state.choices.every(Boolean));
      });
      return button;
    });
    return element("li", {}, replay, options);
  }

  return (heard) => {
    const { text, places } = heard ?? { text: "", places: [] };
    shown.update({ text, places, choices: places.map(() => null) });
  };
}

/** @param {State} state */
function settledText({ text, places, choices }) {
  const words = text.split(" ");
  for (const [at, place] of Array.from(places.entries()).reverse()) {
    const choice = choices[at];
    if (choice) words.splice(place.first, place.stop - place.first, place[choice]);
  }
  return words.filter(Boolean).join(" ");
}
