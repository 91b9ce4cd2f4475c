// A marked copy or translation, fact by fact.

import { Job } from "./api.js";
import { element, icon, say, sayBoth } from "./dom.js";
import { showingFaults } from "./feedback.js";

const VERDICTS = {
  right: ["right", "richtig"],
  wrong: ["wrong", "falsch"],
  missing: ["missing", "fehlt"],
  extra: ["not part of this call", "gehört nicht in diesen Funkspruch"],
  order: ["out of order", "falsche Reihenfolge"],
  count: ["wrong count", "falsche Anzahl"],
  unclear: ["not understood", "nicht verstanden"],
};

// In the document, so that it is paused with every other sound.
const audio = document.body.appendChild(element("audio", { id: "replayed" }));
let replaying;
document.addEventListener("play", ({ target }) => target === audio || audio.pause(), true);

/** Fills the paragraph `score` and the list `list`, which have the classes "points" and "marks". */
export function showMarking({ percent, faults_count: faults, unclear, job, marks, extras }, score, list) {
  const count = faults === 1 ? say("1 fault", "1 Fehler") : say(`${faults} faults`, `${faults} Fehler`);
  score.replaceChildren(element("b", {}, `${percent} %`), " ", faults ? count : say("No fault", "Kein Fehler"), unclear ? say(`, ${unclear} not understood`, `, ${unclear} nicht verstanden`) : "");
  score.classList.toggle("perfect", percent === 100);
  list.replaceChildren(
    ...marks.map((mark) => row(mark.verdict, mark.label, mark.expected, remarks(mark), job && replayButton(job, mark))),
    ...extras.map(({ label, wrote }) => row("wrong", label, element("del", {}, wrote))),
  );
}

function row(verdict, label, text, remarks = [], button = null) {
  return element(
    "li",
    { class: verdict },
    icon(verdict === "right" ? "right" : "wrong"),
    element("small", {}, sayBoth(label), element("span", { class: "unseen" }, ": ", say(...VERDICTS[verdict]))),
    element(
      "div",
      {},
      element("p", { class: "written" }, text),
      remarks.map((remark) => element("p", { class: "remark" }, remark)),
      button && element("div", { class: "faults", role: "alert" }),
    ),
    button,
  );
}

function remarks({ verdict, differences, contrasts, remarks: ofCall }) {
  if (ofCall) return ofCall.length || verdict === "right" ? ofCall.map(bracketed) : [say(...VERDICTS[verdict])];
  if (verdict === "missing") return [say("Not in what you wrote", "Fehlt in Ihrem Text")];
  return contrasts.map(({ label, wrote, expected }, index) =>
    [...wrote, ...expected].some(([, isPicked]) => isPicked)
      ? [label && [sayBoth(label), ": "], say("you wrote ", "Sie schrieben "), value(wrote), say(", it was ", ", richtig ist "), value(expected)]
      : sayBoth(differences[index]),
  );
}

/** The server puts a wrong character between brackets. */
function bracketed({ en, de }) {
  const marked = (text) => element("span", {}, text.split(/\[(\w{1,9})\]/).map((piece, at) => (at % 2 ? element("mark", {}, piece) : piece)));
  return say(marked(en), marked(de));
}

const value = (pieces) => element("samp", {}, pieces.map(([text, isPicked]) => (isPicked ? element("mark", {}, text) : text)));

function replayButton(job, { expected, value }) {
  const label = element("span", { class: "unseen" }, say("Hear again: ", "Noch einmal hören: "), expected);
  const button = element("button", { type: "button" }, icon("play"), label);
  button.addEventListener("click", () => {
    document.querySelectorAll("audio").forEach((each) => each.pause());
    replaying?.discard();
    const own = (replaying = new Job(`jobs/${job}/values`, value));
    showingFaults(async () => {
      await own.result();
      if (!button.offsetParent) return;
      audio.src = own.file;
      audio.play().catch(() => {}); // the next value may cut in
    }, button.parentElement.querySelector(".faults"));
  });
  return button;
}
