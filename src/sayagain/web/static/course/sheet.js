// A handout with a marker pen: its own lines in order, each coloured and named by its role. A click changes one.

import { say, sayBoth, trCount } from "../captions.js";
import { byId, element } from "../elements.js";
import { showingFaults } from "../feedback.js";
import { markLines } from "./sheet-state.js";
import { course, onChange } from "./state.js";

/** @typedef {import("./sheet-state.js").Sheet} Sheet */
/** @typedef {import("./sheet-state.js").Mark} Mark */
/** @typedef {import("../elements.js").Child} Child */

const MOST_LINES_OPEN = 1000;
const box = byId("sheets");
const refusals = byId("sheet-faults");
const roleNames = [.../** @type {HTMLTemplateElement} */ (byId("role-names")).content.children];

const state = {
  /** @type {Sheet[]} */
  sheets: [],
  /** @type {Map<string, boolean>} Whether a sheet is open, once that was settled. */
  open: new Map(),
  /** @type {{sheet: Sheet, line: number} | null} The line whose pens are out. */
  chosen: null,
  /** @type {import("./sheet-state.js").Offer & {sheet: Sheet} | null} */
  offer: null,
  isMarking: false,
};

/** @param {string} [focus] The id of what is to get the focus. It stays at its height on the screen. */
function draw(focus) {
  const top = focus ? document.getElementById(focus)?.getBoundingClientRect().top : undefined;
  box.replaceChildren(...state.sheets.map(drawnSheet));
  const focused = focus ? document.getElementById(focus) : null;
  focused?.focus({ preventScroll: true });
  if (focused && top !== undefined) scrollBy(0, focused.getBoundingClientRect().top - top);
}

/** @type {(sheet: Sheet, line: number | "head") => string} */
const idOf = (sheet, line) => `sheet-${sheet.key}-${line}`;

/** @type {(role: string) => Node} */
const nameOf = (role) =>
  roleNames.find((name) => name.getAttribute("data-role") === role)?.cloneNode(true) ?? new Text();

/**
 * @param {import("../elements.js").Attributes} attributes
 * @param {() => unknown} action
 * @param {Child[]} children
 */
function button(attributes, action, ...children) {
  const node = element("button", { type: "button", ...attributes }, children);
  node.addEventListener("click", (event) => event.detail > 1 || action());
  return node;
}

/** @param {Sheet} sheet */
function drawnSheet(sheet) {
  const needsALook = sheet.doubts.length > 0 || sheet.lines.some(({ role }) => role !== "heard");
  const isOpen = state.open.get(sheet.key) ?? (needsALook && sheet.lines.length <= MOST_LINES_OPEN);
  const fold = () => {
    state.open.set(sheet.key, !isOpen);
    draw(idOf(sheet, "head"));
    byId(idOf(sheet, "head")).scrollIntoView({ block: "nearest" });
  };
  const doubts = sayBoth(trCount("{count} doubt", "{count} doubts", sheet.doubts.length));
  const head = element(
    "div",
    { class: "sheet-head" },
    button(
      { id: idOf(sheet, "head"), class: "fold", "aria-expanded": isOpen },
      fold,
      element("span", { class: "faint" }, say("Your sheet “{name}”", { name: sheet.name })),
      element("b", { class: "summary" }, sayBoth(sheet.summary)),
    ),
    sheet.doubts.length > 0 && button({ class: "tally doubts" }, () => visitDoubt(sheet), doubts),
  );
  const body = isOpen && [
    element(
      "p",
      { class: "faint hint" },
      say("Click a line to change its role. Only what is marked “Heard” is read out."),
    ),
    drawnRows(sheet),
    element("p", { class: "sheet-foot" }, button({ class: "button" }, fold, say("Fold the sheet"))),
  ];
  return element("section", { class: "sheet" }, head, body);
}

/** @param {Sheet} sheet */
function visitDoubt(sheet) {
  const { line } = sheet.doubts.find((doubt) => doubt.line > (state.chosen?.line ?? -1)) ?? sheet.doubts[0];
  state.open.set(sheet.key, true);
  state.chosen = { sheet, line };
  draw(idOf(sheet, line));
  byId(idOf(sheet, line)).scrollIntoView({ block: "center" });
}

/**
 * Lines that stand side by side share a row. What is said about one of them stands below that row.
 * @param {Sheet} sheet
 */
function drawnRows(sheet) {
  /** @type {number[][]} */
  const rows = [];
  for (const [index, line] of sheet.lines.entries()) {
    if (line.beside && !sheet.headings[index]) rows.at(-1)?.push(index);
    else rows.push([index]);
  }
  const offered = new Set(state.offer?.sheet === sheet ? state.offer.lines : []);
  const doubtful = new Set(sheet.doubts.map(({ line }) => line));
  return rows.map((row) => [
    sheet.headings[row[0]] && drawnBorder(sheet, row[0]),
    element(
      "div",
      { class: "sheet-row" },
      row.map((index) => drawnLine(sheet, index, { offered: offered.has(index), doubtful: doubtful.has(index) })),
    ),
    row.map((index) => [
      doubtful.has(index) && drawnDoubt(sheet, index),
      drawnPens(sheet, index),
      drawnOffer(sheet, index),
    ]),
  ]);
}

/** @type {(sheet: Sheet, index: number) => HTMLElement} */
function drawnBorder(sheet, index) {
  const join = () => mark(sheet, index, false);
  return element(
    "div",
    { class: "sheet-border" },
    element("h4", {}, sayBoth(sheet.headings[index])),
    index > 0 && button({ class: "link" }, join, say("Join with the one above")),
  );
}

/**
 * @param {Sheet} sheet
 * @param {number} index
 * @param {Record<string, boolean>} classes
 */
function drawnLine(sheet, index, classes) {
  const { text = "", number, role } = sheet.lines[index];
  const isChosen = state.chosen?.sheet === sheet && state.chosen.line === index;
  const choose = () => {
    state.chosen = isChosen ? null : { sheet, line: index };
    state.offer = null;
    state.open.set(sheet.key, true);
    draw(idOf(sheet, index));
    box.querySelector(".pens")?.scrollIntoView({ block: "nearest" });
  };
  const names = Object.keys(classes).filter((name) => classes[name]);
  return button(
    {
      id: idOf(sheet, index),
      class: ["sheet-line", text.length < 30 ? "brief" : "", ...names].join(" "),
      "data-role": role,
      "aria-expanded": isChosen,
    },
    choose,
    element("span", { class: "role" }, nameOf(role)),
    element("span", { class: "own" }, number && element("b", {}, number, " "), text),
  );
}

/** @type {(sheet: Sheet, index: number) => HTMLElement} */
function drawnDoubt(sheet, index) {
  const { role, doubt, border, opens = false } = sheet.lines[index];
  const problems = sheet.doubts.filter(({ line }) => line === index).map(({ problem }) => [sayBoth(problem), " "]);
  const confirm = () => mark(sheet, index, doubt || border !== "doubtful" ? role : opens);
  return element(
    "p",
    { class: "note sheet-note" },
    element("span", {}, problems),
    button({ class: "button" }, confirm, say("That is right")),
  );
}

/** @type {(sheet: Sheet, index: number) => Child} */
function drawnPens(sheet, index) {
  if (state.chosen?.sheet !== sheet || state.chosen.line !== index) return null;
  const pens = roleNames.map((name) => {
    const role = name.getAttribute("data-role") ?? "";
    const attributes = { class: "pen", "data-role": role, "aria-pressed": role === sheet.lines[index].role };
    return button(attributes, () => mark(sheet, index, role), nameOf(role));
  });
  const begin = button({ class: "tool" }, () => mark(sheet, index, true), say("A new exercise begins here"));
  return element("div", { class: "pens" }, pens, !sheet.headings[index] && begin);
}

/** @type {(sheet: Sheet, index: number) => Child} */
function drawnOffer(sheet, index) {
  const { offer } = state;
  if (offer?.sheet !== sheet || offer.line !== index) return null;
  const count = offer.lines.length;
  const caption = trCount("The same for {count} line like it", "The same for {count} lines like it", count);
  const accept = () => mark(sheet, index, offer.mark, offer.lines);
  return element(
    "p",
    { class: "note done sheet-note offer" },
    button({ class: "button primary" }, accept, sayBoth(caption)),
  );
}

/**
 * @param {Sheet} sheet
 * @param {number} line The line that the user is at.
 * @param {Mark} wanted
 * @param {number[]} lines
 */
async function mark(sheet, line, wanted, lines = [line]) {
  if (state.isMarking) return;
  state.isMarking = true;
  state.open.set(sheet.key, true);
  const top = byId(idOf(sheet, line)).getBoundingClientRect().top;
  await showingFaults(async () => {
    const done = await markLines(sheet, lines, wanted);
    const alike = lines[0] === line ? (done?.alike ?? []) : [];
    state.offer = done && alike.length ? { sheet: done.sheet, line, mark: wanted, lines: alike } : null;
  }, refusals).finally(() => (state.isMarking = false));
  draw(idOf(sheet, line));
  scrollBy(0, (document.getElementById(idOf(sheet, line))?.getBoundingClientRect().top ?? top) - top);
  box.querySelector(".offer")?.scrollIntoView({ block: "nearest" });
}

onChange(() => {
  const sheets = course.sheets ?? [];
  if (sheets.length === state.sheets.length && sheets.every((sheet, nth) => sheet === state.sheets[nth])) return;
  state.sheets = sheets;
  draw();
});
addEventListener("keydown", (event) => {
  if (event.key !== "Escape" || !state.chosen) return;
  const { sheet, line } = state.chosen;
  state.chosen = null;
  draw(idOf(sheet, line));
});
