// The list of tracks. Only one page of them is in the document, so that a file of thousands stays quick.

import { byId, element, settled } from "../dom.js";
import { allUnfolded, Card } from "./card.js";
import { redrawn } from "./player.js";
import { giveUpOutdated, onProof, proofread } from "./proofs.js";
import { course, indexOf, onChange } from "./state.js";

const PAGE_TRACKS = 50;
const list = byId("tracks");
const pagers = [...document.querySelectorAll(".pager")];
let cards = new Map();
let page = 0;

const pageCount = () => Math.ceil(course.tracks.length / PAGE_TRACKS);
const shownTracks = () => course.tracks.slice(page * PAGE_TRACKS, (page + 1) * PAGE_TRACKS);
const proofreadSoon = settled(() => proofread(shownTracks()), 150);

function show() {
  page = Math.max(0, Math.min(page, pageCount() - 1));
  const before = cards;
  cards = new Map(shownTracks().map(({ id }) => [id, before.get(id) ?? new Card(id)]));
  for (const card of [...before.values()].filter(({ id }) => !cards.has(id))) {
    card.node.remove();
    redrawn(card);
  }
  // A card that stays is left where it is: moving it would take the focus from it.
  [...cards.values()].forEach((card, nth) => {
    if (list.children[nth] !== card.node) list.insertBefore(card.node, list.children[nth] ?? null);
    card.show();
  });
  pagers.forEach(showPager);
}

function showPager(pager) {
  const menu = pager.querySelector("select");
  const ranges = Array.from({ length: pageCount() }, (_, nth) => `${nth * PAGE_TRACKS + 1}–${Math.min((nth + 1) * PAGE_TRACKS, course.tracks.length)}`);
  pager.hidden = ranges.length < 2;
  if (menu.textContent !== ranges.join("")) menu.replaceChildren(...ranges.map((range) => element("option", {}, range)));
  menu.selectedIndex = page;
  pager.querySelector("[data-does=back]").ariaDisabled = page === 0;
  pager.querySelector("[data-does=on]").ariaDisabled = page === pageCount() - 1;
}

export function turnTo(wanted) {
  if (wanted === page) return;
  page = wanted;
  show();
  proofreadSoon();
}

/** Brings a track into view, and gives its card. */
export function reveal({ id }) {
  turnTo(Math.floor(indexOf(id) / PAGE_TRACKS));
  const card = cards.get(id);
  card.node.firstElementChild.scrollIntoView({ block: "nearest" });
  return card;
}

for (const pager of pagers) {
  const menu = pager.querySelector("select");
  const turn = (wanted) => {
    if (wanted < 0 || wanted >= pageCount()) return;
    turnTo(wanted);
    if (pager !== pagers[0]) reveal(shownTracks()[0]).focus();
  };
  menu.addEventListener("change", () => turn(menu.selectedIndex));
  pager.querySelector("[data-does=back]").addEventListener("click", () => turn(page - 1));
  pager.querySelector("[data-does=on]").addEventListener("click", () => turn(page + 1));
}
allUnfolded.addEventListener("change", () => cards.forEach((card) => card.unfold(allUnfolded.checked)));
onChange(() => {
  giveUpOutdated();
  show();
  proofreadSoon();
});
onProof(() => {
  // Tracks grow when their spoken form comes, which must not push away the one that the reader has turned to.
  const held = document.activeElement;
  const top = list.contains(held) ? held.getBoundingClientRect().top : -1;
  cards.forEach((card) => card.show());
  if (top >= 0 && top < innerHeight && held.isConnected) scrollBy(0, held.getBoundingClientRect().top - top);
});
