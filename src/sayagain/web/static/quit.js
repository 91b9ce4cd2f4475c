// The app's Quit button.

import { ask } from "./api.js";
import { say } from "./captions.js";
import { byId } from "./dom.js";
import { question } from "./question.js";

byId("quit").addEventListener("click", async () => {
  const text = say("Quit sayagain? Download first what you want to keep: recordings and courses are deleted, and work in progress stops.");
  if (!(await question(text, { quit: say("Quit") }))) return;
  await ask("quit", {}).catch(() => {}); // with no answer, it has ended already
  document.querySelectorAll("audio").forEach((audio) => audio.pause());
  document.body.append(byId("ended").content.cloneNode(true));
  document.querySelector(".ended h2").focus();
});
