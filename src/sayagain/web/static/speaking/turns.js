// The turns of a conversation, as a list.

import { say, sayBoth, trContext } from "../captions.js";
import { icon } from "../dom.js";
import { element } from "../elements.js";
import { showMarking } from "../marking.js";

/** @import { Texts } from "../captions.js" */
/** @import { Child } from "../elements.js" */
/** @import { Heard, Turn } from "../sitting/forms.js" */
/** @typedef {(() => unknown) | null} Play */

/**
 * @param {Turn} turn
 * @param {boolean} isOver
 * @param {Play} play Voices the turn, or its model. With null there is no such button.
 * @param {Play} playOwn Plays the learner's own recording, if there is one.
 */
export function turnItem(turn, isOver, play, playOwn = null) {
  return turn.own ? ownTurn(turn, play, playOwn) : otherTurn(turn, isOver, play);
}

/**
 * Returns a message of an earlier task, folded.
 * @param {Heard} heard
 */
export function recalledItem({ speaker, text, language }) {
  const summary = element("summary", {}, say("Heard earlier"), speaker && `: ${speaker}`);
  return element("details", {}, summary, words(text, language));
}

/** @type {(text: string, language: string) => HTMLElement} */
const words = (text, language) => element("p", { class: "words", lang: language }, text);

/** @type {(caption: Node, line: Texts | null) => Child} */
const stepsLine = (caption, line) => line && element("p", { class: "steps" }, caption, " ", sayBoth(line));

/** @type {(caption: Node, action: Play) => Child} */
function playButton(caption, action) {
  if (!action) return null;
  const button = element("button", { type: "button", class: "button" }, icon("play"), caption);
  button.addEventListener("click", action);
  return button;
}

/**
 * Until the end, its words are there to be heard and not read. A request is the exception.
 * @type {(turn: Turn, isOver: boolean, play: Play) => HTMLLIElement}
 */
function otherTurn({ speaker, text, language, is_request: isRequest }, isOver, play) {
  const written = words(text, language);
  const shown =
    isOver || isRequest ? written : element("details", {}, element("summary", {}, say("Show the words")), written);
  const name = element("b", {}, speaker || sayBoth(trContext("speaker", "Radio")));
  const head = element("div", { class: "who" }, name, playButton(say("Say again"), play));
  return element("li", { class: isRequest ? "other request" : "other" }, head, shown);
}

/**
 * A turn that was only a DSC call has no words, and no model to hear.
 * @type {(turn: Turn, play: Play, playOwn: Play) => HTMLLIElement}
 */
function ownTurn({ said, text, language, attempt, steps, model_steps: modelSteps, hint, marking }, play, playOwn) {
  const name = element("b", {}, attempt > 1 ? say("You, second attempt") : say("You"));
  const buttons = [playButton(say("Your recording"), playOwn), marking && text && playButton(say("The model"), play)];
  const list = element("ol", { class: "marks" });
  if (marking) showMarking(marking, element("p"), list);
  const model = [stepsLine(say("At the set:"), modelSteps), text && words(text, language)];
  return element(
    "li",
    { class: "own" },
    element("div", { class: "who" }, name, buttons),
    stepsLine(say("At the set:"), steps),
    said && words(said, language),
    hint && element("p", { class: "note unanswered", tabindex: -1 }, sayBoth(hint)),
    marking && [list, element("details", {}, element("summary", {}, say("The model in writing")), model)],
  );
}
