// A marked copy or translation, item by item.

import { element, icon, say, sayBoth } from "./dom.js";

const VERDICTS = {
  right: ["right", "richtig"],
  close: ["nearly right", "fast richtig"],
  wrong: ["wrong", "falsch"],
  missing: ["missing", "fehlt"],
};

/** Fills the paragraph `score` and the list `list`, which have the classes "points" and "marks". */
export function showMarking({ percent, marks, extras }, score, list) {
  const right = marks.filter(({ verdict }) => verdict === "right").length;
  score.replaceChildren(
    element("b", {}, `${percent} %`),
    " ",
    say(`${right} of ${marks.length} items right`, `${right} von ${marks.length} Angaben richtig`),
  );
  score.classList.toggle("perfect", percent === 100);
  list.replaceChildren(
    ...marks.map((mark) => row(mark.verdict, mark.label, mark.expected, remarks(mark))),
    ...extras.map(({ label, wrote }) => row("wrong", label, element("del", {}, wrote))),
  );
}

function row(verdict, label, text, remarks = [], button = null) {
  return element(
    "li",
    { class: verdict },
    icon(verdict === "right" || verdict === "close" ? "right" : "wrong"),
    element("small", {}, sayBoth(label), element("span", { class: "unseen" }, ": ", say(...VERDICTS[verdict]))),
    element("div", {}, element("p", { class: "written" }, text), remarks.map((remark) => element("p", { class: "remark" }, remark))),
    button,
  );
}

function remarks({ verdict, differences }) {
  return verdict === "missing" ? [say("Not in what you wrote", "Fehlt in Ihrem Text")] : differences.map(sayBoth);
}
