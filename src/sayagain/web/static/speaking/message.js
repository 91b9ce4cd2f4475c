// "Now you say it", under the message.

import { Job } from "../api.js";
import { say } from "../captions.js";
import { byId, onSingleClick } from "../dom.js";
import { keeping } from "../keeping.js";
import { question } from "../question.js";
import { Conversation } from "./conversation.js";

const [card, button, outdated] = ["your-call", "say-it", "call-outdated"].map(byId);
const kept = keeping("own-call", () => current && { message: current.message, state: conversation.state }, {
  typing: { view: "preview", pieces: ({ state }) => [state?.typed] },
});
const conversation = new Conversation(card, kept.save);
let current = null; // {message, job}

function open(message, state) {
  current?.job.discard();
  current = { message, job: new Job("conversations", message) };
  outdated.hidden = true;
  button.classList.remove("primary");
  return conversation.open(current.job, state);
}

/** `messageOf` gives the form's message. Returns a function to call when that has changed. */
export function startSpeaking(messageOf) {
  onSingleClick(button, async () => {
    const text = say("What you have said is not marked yet.");
    if (conversation.isUnmarked && !(await question(text, { drop: say("Drop it, and start again") }))) return;
    await open(messageOf());
    card.scrollIntoView({ block: "nearest" });
  });
  if (kept.earlier) open(kept.earlier.message, kept.earlier.state);
  return () => (outdated.hidden = !current || JSON.stringify(current.message) === JSON.stringify(messageOf()));
}
