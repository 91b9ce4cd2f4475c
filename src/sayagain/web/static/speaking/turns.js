// The turns of a conversation, as a list.

import { say, sayBoth, trContext } from "../captions.js";
import { element, icon } from "../dom.js";
import { showMarking } from "../marking.js";

function playButton(caption, action) {
  const button = element("button", { type: "button", class: "button" }, icon("play"), caption);
  button.addEventListener("click", action);
  return button;
}

/** `play` voices the turn, or its model. `playOwn` is there if the learner's own recording is. */
export function turnItem(turn, isOver, play, playOwn) {
  return turn.own ? ownTurn(turn, play, playOwn) : otherTurn(turn, isOver, play);
}

/** Until the end, its words are there to be heard and not read. A request is the exception. */
function otherTurn({ speaker, text, language, is_request: isRequest }, isOver, play) {
  const words = element("p", { class: "words", lang: language }, text);
  const shown = isOver || isRequest ? words : element("details", {}, element("summary", {}, say("Show the words")), words);
  const head = element("div", { class: "who" }, element("b", {}, speaker || sayBoth(trContext("speaker", "Radio"))), playButton(say("Say again"), play));
  return element("li", { class: isRequest ? "other request" : "other" }, head, shown);
}

function ownTurn({ said, text, language, marking }, play, playOwn) {
  const buttons = [playOwn && playButton(say("Your recording"), playOwn), marking && playButton(say("The model"), play)];
  const item = element("li", { class: "own" }, element("div", { class: "who" }, element("b", {}, say("You")), buttons), element("p", { class: "words", lang: language }, said));
  if (!marking) return item;
  const list = element("ol", { class: "marks" });
  showMarking(marking, element("p"), list);
  item.append(list, element("details", {}, element("summary", {}, say("The model in writing")), element("p", { class: "words", lang: language }, text)));
  return item;
}
