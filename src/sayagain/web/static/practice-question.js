// The texts of the exercise's card: what is given before the answer, and what stands beside it afterwards.

import { byId, element, say } from "./dom.js";
import { showMarking } from "./marking.js";

const [card, given, model, remark, score, marks] = ["exercise", "given", "model", "remark", "score", "marks"].map(byId);
const text = byId("copy").elements.copy;
const field = text.closest(".field");
const INTO = { en: ["English", "Englische", "Englisch"], de: ["German", "Deutsche", "Deutsch"] };

const caption = (part, ...texts) => part.querySelector(".caption").replaceChildren(say(...texts));

/** No line ends inside a figure such as 54-34.5. */
const unbroken = (text) => text.split(/(\d{1,3}-\d[\d.,]{0,5})/).map((piece, index) => (index % 2 ? element("span", { class: "unbroken" }, piece) : piece));

function fill(node, ...children) {
  node.replaceChildren(...children.filter(Boolean));
  node.hidden = !node.hasChildNodes();
}

/** For a new exercise that is only copied, the server tells neither `question` nor `track`. */
export function showQuestion({ question: { asks, given: texts, into } = { asks: "copy", given: [] }, track } = {}) {
  const [english, german, germanAlone] = INTO[into] ?? [];
  card.dataset.asks = asks;
  fill(byId("track-name"), track && say(`Track ${track.number} of ${track.count}`, `Track ${track.number} von ${track.count}`), track?.title && ` · ${track.title}`);
  given.hidden = !texts.length;
  given.querySelector("div").replaceChildren(...texts.map(({ text, language }) => element("p", { lang: language }, unbroken(text))));
  if (asks === "translation") caption(given, `Translate into ${english}`, `Übersetzen Sie ins ${german}`);
  else if (asks === "term") caption(given, `What is this in ${english}?`, `Wie heißt das auf ${germanAlone}?`);
  else caption(given, "Your task", "Ihre Aufgabe");
  caption(field, ...({ translation: ["Your translation", "Ihre Übersetzung"], term: ["Your answer", "Ihre Antwort"] }[asks] ?? ["Your copy", "Ihre Mitschrift"]));
  text.rows = asks === "term" ? 1 : 6;
  model.querySelector("p").lang = into ?? "";
  model.hidden = true;
  field.hidden = false;
  byId("to-model").hidden = asks !== "speaking";
  byId("solution").hidden = Boolean(into) || asks === "role";
  byId("solution").open = false;
  marks.replaceChildren();
  score.replaceChildren(
    asks === "speaking" || asks === "role" ? "" : say("There is nothing to copy here.", "Hier gibt es nichts mitzuschreiben."),
  );
  fill(remark, track?.last && element("span", { class: "last" }, say("This is the last track. The next exercise starts again.", "Das ist der letzte Track. Mit der nächsten Übung geht es von vorn los.")));
}

/** One term needs no percentage, and its marks tell more than the model beside it only about a slip. */
function showVerdict({ faults_count: faults, marks: items }) {
  score.replaceChildren(element("b", {}, faults ? say("Not right", "Nicht richtig") : say("Right", "Richtig")));
  if (faults || !items.some(({ differences }) => differences.length)) marks.replaceChildren();
}

export function showAnswer(marking) {
  const { asks } = card.dataset;
  if (marking.skipped) score.replaceChildren(say("Skipped. This does not count.", "Übersprungen. Das wird nicht gewertet."));
  else showMarking(marking, score, marks);
  if (asks === "term" && !marking.skipped) showVerdict(marking);
  byId("solution").open = field.hidden = marking.skipped;
  model.hidden = !marking.model;
  model.querySelector("p").replaceChildren(...unbroken(marking.model ?? ""));
  caption(model, ...(asks === "term" ? ["The term", "Lösung"] : ["Model translation", "Musterübersetzung"]));
  if (asks !== "translation") return;
  const notes = [
    !marking.model && say("This text has no model translation. ", "Zu diesem Text gibt es keine Musterübersetzung. "),
    !marking.skipped && say("Only figures, names and nautical terms were marked. Judge the rest yourself. ", "Bewertet sind nur Zahlen, Namen und Fachbegriffe. Den Rest beurteilen Sie selbst. "),
  ];
  fill(remark, ...notes, remark.querySelector(".last"));
}
