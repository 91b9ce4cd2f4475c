// The turns of a conversation, as a list.

import { element, icon, say } from "../dom.js";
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
  const shown = isOver || isRequest ? words : element("details", {}, element("summary", {}, say("Show the words", "Wortlaut zeigen")), words);
  const head = element("div", { class: "who" }, element("b", {}, speaker || say("Radio", "Funk")), playButton(say("Say again", "Noch mal"), play));
  return element("li", { class: isRequest ? "other request" : "other" }, head, shown);
}

function ownTurn({ said, text, language, marking }, play, playOwn) {
  const buttons = [playOwn && playButton(say("Your recording", "Ihre Aufnahme"), playOwn), marking && playButton(say("The model", "Musterlösung"), play)];
  const item = element("li", { class: "own" }, element("div", { class: "who" }, element("b", {}, say("You", "Sie")), buttons), element("p", { class: "words", lang: language }, said));
  if (!marking) return item;
  const list = element("ol", { class: "marks" });
  showMarking(marking, element("p"), list);
  item.append(list, element("details", {}, element("summary", {}, say("The model in writing", "Die Musterlösung zum Lesen")), element("p", { class: "words", lang: language }, text)));
  return item;
}
