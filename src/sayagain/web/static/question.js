// Asks before something would be lost.

import { say } from "./captions.js";
import { byId, element } from "./dom.js";

const dialog = byId("question");
let answer = () => {};

/** `answers` is {name: caption}, the safest first. Gives the name of the one chosen, or "" for Cancel and Escape. */
export function question(text, answers) {
  answer("");
  const buttons = Object.entries({ ...answers, "": say("Cancel") }).map(([value, caption], index) =>
    element("button", { class: index ? "button" : "button primary", value }, caption),
  );
  dialog.querySelector("p").replaceChildren(text);
  dialog.querySelector("form").replaceChildren(...buttons);
  dialog.returnValue = "";
  if (!dialog.open) dialog.showModal();
  buttons[0].focus();
  return new Promise((resolve) => (answer = resolve));
}

dialog.addEventListener("close", () => dialog.open || answer(dialog.returnValue));
