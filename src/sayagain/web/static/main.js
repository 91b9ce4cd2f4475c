// Shows the view that the address names, or else the one behind the remembered door.

import "./language.js";
import "./alphabet.js";
import "./course/view.js";
import "./exam/view.js";
import "./learn/free.js";
import "./learn/home.js";
import "./preview.js";
import { translateOptions } from "./dom.js";
import { openingView } from "./learn/doors.js";
import { offerVoices } from "./settings.js";

const views = [...document.querySelectorAll(".view")];

function showView() {
  const shown = views.find((view) => `#${view.dataset.view}` === location.hash) ?? views.find((view) => view.dataset.view === openingView());
  for (const view of views) view.hidden = view !== shown;
  for (const link of document.querySelectorAll("nav a")) {
    link.setAttribute("aria-current", link.hash === `#${shown.dataset.tab}` ? "page" : "false");
  }
  document.querySelectorAll("audio").forEach((audio) => audio.pause());
  shown.dispatchEvent(new Event("shown"));
  return shown;
}

addEventListener("hashchange", () => {
  showView().querySelector("h2").focus({ preventScroll: true });
  scrollTo(0, 0);
});
document.addEventListener("language", translateOptions);
translateOptions();
showView();
offerVoices();
