// A marked copy or translation, fact by fact.

import { Job } from "./api.js";
import { byLanguage, say, sayBoth, tr, trCount } from "./captions.js";
import { element, icon } from "./dom.js";
import { showingFaults } from "./feedback.js";

const VERDICTS = {
  right: tr("right"),
  wrong: tr("wrong"),
  missing: tr("missing"),
  extra: tr("not part of this call"),
  order: tr("out of order"),
  count: tr("wrong count"),
  unclear: tr("not understood"),
};

// In the document, so that it is paused with every other sound.
const audio = document.body.appendChild(element("audio", { id: "replayed" }));
let replaying;
document.addEventListener("play", ({ target }) => target === audio || audio.pause(), true);

/** Fills the paragraph `score` and the list `list`, which have the classes "points" and "marks". */
export function showMarking({ percent, faults_count: faults, unclear, job, marks, extras }, score, list) {
  const count = sayBoth(trCount("{count} fault", "{count} faults", faults));
  score.replaceChildren(element("b", {}, `${percent} %`), " ", faults ? count : say("No fault"), ...(unclear ? [", ", say("{count} not understood", { count: unclear })] : []));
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
    element("small", {}, sayBoth(label), element("span", { class: "unseen" }, ": ", sayBoth(VERDICTS[verdict]))),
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
  if (ofCall) return ofCall.length || verdict === "right" ? ofCall.map(bracketed) : [sayBoth(VERDICTS[verdict])];
  if (verdict === "missing") return [say("Not in what you wrote")];
  return contrasts.map(({ label, wrote, expected }, index) =>
    [...wrote, ...expected].some(([, isPicked]) => isPicked)
      ? [label && [sayBoth(label), ": "], say("you wrote {wrote}, it was {expected}", { wrote: value(wrote), expected: value(expected) })]
      : sayBoth(differences[index]),
  );
}

/** The server puts a wrong character between brackets. */
function bracketed(texts) {
  const marked = (text) => element("span", {}, text.split(/\[(\w{1,9})\]/).map((piece, at) => (at % 2 ? element("mark", {}, piece) : piece)));
  return sayBoth(byLanguage((language) => marked(texts[language])));
}

const value = (pieces) => element("samp", {}, pieces.map(([text, isPicked]) => (isPicked ? element("mark", {}, text) : text)));

function replayButton(job, { expected, value }) {
  const label = element("span", { class: "unseen" }, say("Hear again: {value}", { value: expected }));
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
