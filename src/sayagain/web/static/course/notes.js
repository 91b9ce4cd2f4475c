// The faults and warnings from reading a file. They stay until the reader ticks them off.

import { say } from "../captions.js";
import { element, onSingleClick } from "../dom.js";
import { noteOf } from "../feedback.js";

const shown = new WeakMap();

/** `onLeft` gets the notes that remain when one is ticked off. */
export function showNotes(box, notes, onLeft) {
  if (shown.get(box) === notes) return;
  shown.set(box, notes);
  box.replaceChildren(
    ...notes.map((note) => {
      const done = element("button", { type: "button", class: "link" }, say("Dealt with"));
      onSingleClick(done, () => onLeft(notes.filter((other) => other !== note)));
      const node = noteOf(note);
      node.append(done);
      return node;
    }),
  );
}
