// What the set's loudspeaker sounds by itself: the receiver's alarm, and the beeps of the DISTRESS key.
// A DSC burst is never made, since a real set nearby could take it for a call.

/** @import { Tones } from "../sitting/forms.js" */

const LOUDNESS = 0.08;

let stop = () => {};
let ending = Promise.resolve();

/** Arrives once the set's tones have ended, or have been silenced. */
export const tonesEnded = () => ending;

export const silenceTones = () => stop();

/**
 * Sounds the tones in place of any earlier ones.
 * @param {Tones} tones
 */
export function soundTones({ notes, times }) {
  stop();
  const context = new AudioContext();
  const [oscillator, volume] = [new OscillatorNode(context), new GainNode(context, { gain: 0 })];
  let lengthS = 0;
  for (const [pitchHz, seconds] of Array.from({ length: times }, () => notes).flat()) {
    if (pitchHz) oscillator.frequency.setValueAtTime(pitchHz, lengthS);
    volume.gain.setValueAtTime(pitchHz ? LOUDNESS : 0, lengthS);
    lengthS += seconds;
  }
  oscillator.connect(volume).connect(context.destination);
  oscillator.start();
  oscillator.stop(lengthS);
  ending = new Promise((resolve) => {
    // The context's own clock stands still in a browser that waits for a click.
    const timer = setTimeout(silenceTones, 1000 * lengthS);
    stop = () => {
      stop = () => {};
      clearTimeout(timer);
      context.close();
      resolve();
    };
  });
}

document.addEventListener("play", silenceTones, true);
document.addEventListener("keydown", ({ repeat }) => repeat || silenceTones(), true);
addEventListener("hashchange", silenceTones);
