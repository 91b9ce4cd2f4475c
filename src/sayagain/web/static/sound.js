// Every sound starts here: only in the view that is shown, and never failing in silence.

import { icon, say, sayBoth } from "./dom.js";
import { offer, withdraw } from "./sight.js";

const wanted = new WeakMap(); // by <audio>: the address that it is meant to be playing
const menders = new WeakMap();
const playCaption = () => [icon("play"), say("Play it now", "Jetzt abspielen")];

/** In place of `audio.play()`. */
export function sound(audio) {
  if (audio.closest(".view")?.hidden || !audio.isConnected) return;
  withdraw("sound");
  wanted.set(audio, audio.src);
  if (audio.error && menders.has(audio)) return void menders.get(audio)();
  audio.play().catch(({ name }) => {
    // Safari plays only just after a click. Any other failure is the element's error event, or a pause before the start.
    if (name !== "NotAllowedError") return;
    offer("sound", say("The sound is ready, but your browser waits for a click.", "Der Ton ist fertig, aber Ihr Browser wartet auf einen Klick."), playCaption(), () => sound(audio));
  });
}

/** If `audio` cannot load the file of the job that `jobOf` gives, that is made again, and goes on where it was. */
export function mendWith(audio, jobOf) {
  let state = "sound"; // or "mending", or "mended" until it has loaded

  function fail(text) {
    state = "sound";
    audio.pause();
    if (wanted.get(audio) !== audio.src || audio.closest(".view")?.hidden) return;
    offer("sound", text, say("Try again", "Erneut versuchen"), () => sound(audio)).classList.add("fault");
  }

  async function mend() {
    const [job, at] = [jobOf(), audio.currentTime];
    if (!job || state === "mending") return;
    if (state === "mended") return fail(say("The recording cannot be played.", "Die Aufnahme lässt sich nicht abspielen."));
    state = "mending";
    try {
      await job.present();
    } catch (error) {
      if (!error.faults) throw error;
      return fail(sayBoth(error.faults[0].problem));
    }
    if (job !== jobOf()) return;
    state = "mended";
    audio.load();
    audio.currentTime = at;
    if (wanted.get(audio) === audio.src) sound(audio);
  }

  let source = "";
  menders.set(audio, mend);
  audio.addEventListener("error", mend);
  audio.addEventListener("canplay", () => state === "mended" && (state = "sound"));
  audio.addEventListener("loadstart", () => {
    if (source !== audio.src) [source, state] = [audio.src, "sound"];
  });
}

document.addEventListener("pause", ({ target }) => target.paused && !target.error && wanted.delete(target), true);
document.addEventListener("emptied", ({ target }) => wanted.get(target) === target.src || !wanted.delete(target) || withdraw("sound"), true);
