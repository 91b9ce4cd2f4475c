// The texts of the exercise's card: what is given before the answer, and what stands beside it afterwards.

import { say, sayBoth, tr, trContext } from "./captions.js";
import { byId, element } from "./dom.js";
import { showMarking } from "./marking.js";

const [card, given, model, remark, score, marks] = ["exercise", "given", "model", "remark", "score", "marks"].map(byId);
const text = byId("copy").elements.copy;
const field = text.closest(".field");
const TRANSLATE_INTO = { en: tr("Translate into English"), de: tr("Translate into German") };
const TERM_IN = { en: tr("What is this in English?"), de: tr("What is this in German?") };

const caption = (part, texts) => part.querySelector(".caption").replaceChildren(sayBoth(texts));

/** No line ends inside a figure such as 54-34.5. */
const unbroken = (text) => text.split(/(\d{1,3}-\d[\d.,]{0,5})/).map((piece, index) => (index % 2 ? element("span", { class: "unbroken" }, piece) : piece));

function fill(node, ...children) {
  node.replaceChildren(...children.filter(Boolean));
  node.hidden = !node.hasChildNodes();
}

/** For a new exercise that is only copied, the server tells neither `question` nor `track`. */
export function showQuestion({ question: { asks, given: texts, into } = { asks: "copy", given: [] }, track } = {}) {
  card.dataset.asks = asks;
  fill(byId("track-name"), track && say("Track {number} of {count}", { number: track.number, count: track.count }), track?.title && ` · ${track.title}`);
  given.hidden = !texts.length;
  given.querySelector("div").replaceChildren(...texts.map(({ text, language }) => element("p", { lang: language }, unbroken(text))));
  if (asks === "translation") caption(given, TRANSLATE_INTO[into]);
  else if (asks === "term") caption(given, TERM_IN[into]);
  else caption(given, tr("Your task"));
  caption(field, { translation: tr("Your translation"), term: tr("Your answer") }[asks] ?? tr("Your copy"));
  text.rows = asks === "term" ? 1 : 6;
  model.querySelector("p").lang = into ?? "";
  model.hidden = true;
  field.hidden = false;
  byId("to-model").hidden = asks !== "speaking";
  byId("solution").hidden = Boolean(into) || asks === "role";
  byId("solution").open = false;
  marks.replaceChildren();
  score.replaceChildren(
    asks === "speaking" || asks === "role" ? "" : say("There is nothing to copy here."),
  );
  fill(remark, track?.last && element("span", { class: "last" }, say("This is the last track. The next exercise starts again.")));
}

/** One term needs no percentage, and its marks tell more than the model beside it only about a slip. */
function showVerdict({ faults_count: faults, marks: items }) {
  score.replaceChildren(element("b", {}, faults ? say("Not right") : say("Right")));
  if (faults || !items.some(({ differences }) => differences.length)) marks.replaceChildren();
}

export function showAnswer(marking) {
  const { asks } = card.dataset;
  if (marking.skipped) score.replaceChildren(say("Skipped. This does not count."));
  else showMarking(marking, score, marks);
  if (asks === "term" && !marking.skipped) showVerdict(marking);
  byId("solution").open = field.hidden = marking.skipped;
  model.hidden = !marking.model;
  model.querySelector("p").replaceChildren(...unbroken(marking.model ?? ""));
  caption(model, asks === "term" ? tr("The term") : tr("Model translation"));
  if (asks !== "translation") return;
  const notes = [
    !marking.model && say("This text has no model translation."),
    !marking.skipped && sayBoth(trContext("page", "Only figures, names and nautical terms were marked. Judge the rest yourself.")),
  ];
  fill(remark, ...notes.flatMap((note) => note && [note, " "]), remark.querySelector(".last"));
}
