// The app's Quit button.

import { ask } from "./api.js";
import { byId, say } from "./dom.js";
import { question } from "./question.js";

byId("quit").addEventListener("click", async () => {
  const text = say(
    "Quit sayagain? Download first what you want to keep: recordings and courses are deleted, and work in progress stops.",
    "sayagain beenden? Laden Sie vorher herunter, was Sie behalten möchten: Aufnahmen und Kurse werden gelöscht, und laufende Arbeit bricht ab.",
  );
  if (!(await question(text, { quit: say("Quit", "Beenden") }))) return;
  await ask("quit", {}).catch(() => {}); // with no answer, it has ended already
  document.querySelectorAll("audio").forEach((audio) => audio.pause());
  document.body.append(byId("ended").content.cloneNode(true));
  document.querySelector(".ended h2").focus();
});
