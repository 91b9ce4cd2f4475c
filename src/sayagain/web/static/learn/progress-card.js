// The learner's progress: a bar for each of the latest exercises, and the weakest letters and digits.

import { say, sayBoth, trCount } from "../captions.js";
import { drawing, element } from "../elements.js";

/** @import { Progress, Weakness } from "../sitting/forms.js" */

const [WIDTH, HEIGHT, LABELS, MARGIN] = [300, 84, 38, 7];
const FEWEST_SLOTS = 12; // so that the first bars are not huge

/** @param {Progress} progress */
export function progressCard({ count, latest, weakest }) {
  const weak = [element("h3", {}, say("Most often missed")), element("ul", {}, weakest.map(weakness))];
  return [
    element("p", { class: "faint", id: "attempts" }, summary(count, latest.length)),
    element("div", { id: "chart" }, count > 0 && chart(latest)),
    weakest.length ? element("div", { id: "weak" }, weak) : "",
  ];
}

/**
 * @param {number} count
 * @param {number} shown How many of them have a bar.
 */
function summary(count, shown) {
  if (!count) return say("Your results will appear here.");
  if (shown < count) return say("{count} exercises so far; the last {shown}:", { count, shown });
  return sayBoth(trCount("{count} exercise so far", "{count} exercises so far", count));
}

/** @param {number[]} percents */
function chart(percents) {
  const slot = (WIDTH - LABELS) / Math.max(percents.length, FEWEST_SLOTS);
  const top = (/** @type {number} */ percent) => MARGIN + HEIGHT * (1 - percent / 100);
  const grid = [0, 50, 100].map((percent) => [
    drawing("line", { x1: LABELS, x2: WIDTH, y1: top(percent), y2: top(percent) }),
    drawing("text", { x: LABELS - 5, y: top(percent) + 3.5 }, `${percent} %`),
  ]);
  const bars = percents.map((percent, index) => {
    const y = top(Math.max(percent, 2));
    const shape = { x: LABELS + slot * (index + 0.15), y, width: slot * 0.7, height: top(0) - y, rx: 1.5 };
    return drawing("rect", shape, drawing("title", {}, `${percent} %`));
  });
  const label = percents.map((percent) => `${percent} %`).join(", ");
  const viewBox = `0 0 ${WIDTH} ${HEIGHT + 2 * MARGIN}`;
  return drawing("svg", { viewBox, role: "img", "aria-label": label }, grid, bars);
}

/** @param {Weakness} weakness */
function weakness({ character, heard, missed }) {
  const share = element("small", {}, say("{missed} of {heard}", { missed, heard }));
  return element("li", {}, element("b", {}, character), " ", share);
}
