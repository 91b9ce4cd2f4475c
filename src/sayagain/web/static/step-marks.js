// The marks of the steps at the set, as rows of a list of marks.

import { say, sayBoth, tr } from "./captions.js";
import { icon } from "./dom.js";
import { element } from "./elements.js";

/** @import { StepMark } from "./sitting/forms.js" */

const ICONS = { right: "right", check: "open", minor: "wrong", wrong: "wrong" };
const VERDICTS = {
  right: tr("right"),
  wrong: tr("wrong"),
  missing: tr("missing"),
  extra: tr("extra"),
  unclear: tr("to check"),
};

/**
 * A grave step comes first.
 * @param {StepMark[]} steps
 */
export const stepRows = (steps) => steps.toSorted((one, other) => +other.is_grave - +one.is_grave).map(row);

/** @param {StepMark} step */
function row(step) {
  const { label, verdict, result, is_grave: isGrave, expected, did, note } = step;
  const written =
    verdict === "extra" ? element("del", {}, sayBoth(did)) : sayBoth(verdict === "right" ? did : expected);
  return element(
    "li",
    { class: `step ${verdict}${isGrave ? " grave" : ""}`, "data-result": result },
    icon(ICONS[result]),
    element("small", {}, sayBoth(label), element("span", { class: "unseen" }, ": ", sayBoth(VERDICTS[verdict]))),
    element(
      "div",
      {},
      isGrave && element("strong", {}, say("Grave fault")),
      element("p", { class: "written" }, written),
      [remarkOn(step), note && sayBoth(note)].map((remark) => remark && element("p", { class: "remark" }, remark)),
    ),
  );
}

/** @param {StepMark} step */
function remarkOn({ verdict, is_grave: isGrave, did }) {
  if (verdict === "right" || isGrave) return null;
  return verdict === "missing" || verdict === "extra" ? sayBoth(VERDICTS[verdict]) : say("You chose: {did}", { did });
}
