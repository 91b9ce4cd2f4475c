// The DISTRESS key sends only once it has been held for three seconds.

import { silenceTones, soundTones } from "./tones.js";

/** @import { Tones } from "../sitting/forms.js" */

const HOLD_S = 3;
const BEEP_HZ = 1000;
const KEYS = [" ", "Enter"];
/** @type {Tones} */
const COUNTDOWN = {
  notes: [
    [BEEP_HZ, 0.15],
    [0, 0.85],
  ],
  times: HOLD_S,
};
/** @type {Tones} */
const SENT = { notes: [[BEEP_HZ, 1]], times: 1 };

/**
 * @param {HTMLButtonElement} key It has the class "held" meanwhile.
 * @param {() => void} send
 */
export function onHeld(key, send) {
  let timer = 0;

  function press() {
    if (timer) return;
    timer = setTimeout(finish, 1000 * HOLD_S);
    key.classList.add("held");
    soundTones(COUNTDOWN);
  }

  function letGo() {
    if (!timer) return;
    clearTimeout(timer);
    timer = 0;
    key.classList.remove("held");
    silenceTones();
  }

  function finish() {
    letGo();
    if (!key.offsetParent) return; // it has been covered meanwhile
    soundTones(SENT);
    send();
  }

  key.style.setProperty("--hold", `${HOLD_S}s`);
  key.addEventListener("pointerdown", ({ button }) => button || press());
  key.addEventListener("keydown", (event) => KEYS.includes(event.key) && !event.repeat && press());
  key.addEventListener("keyup", (event) => KEYS.includes(event.key) && letGo());
  for (const name of ["pointerup", "pointerleave", "pointercancel", "blur"]) key.addEventListener(name, letGo);
  key.addEventListener("contextmenu", (event) => event.preventDefault()); // a long touch
  // Once the alert is sent the page shifts, and lifting the finger would tap whatever has come to lie under it.
  key.addEventListener("touchend", (event) => event.preventDefault());
}
