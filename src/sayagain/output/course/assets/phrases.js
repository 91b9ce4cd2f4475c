// Plays a recording phrase by phrase, and lights what is being said.

const LEAD_S = 0.05; // start a little early: a seek in an MP3 is not exact to the sample
const TAIL_S = 0.1; // and stop a little late, since the loudspeaker lags behind the clock

export function minutes(seconds) {
  const whole = Math.floor(seconds || 0);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}

export class PhrasePlayer {
  #phrases = [];
  #lit = null;
  #lastLit = null;
  #summoned = false;
  #stopAt = Infinity;
  #frame = 0;

  constructor(audio) {
    this.audio = audio;
    // Frames are exact but stop in a hidden tab, where timeupdate goes on.
    for (const event of ["play", "timeupdate", "seeked", "ended"]) audio.addEventListener(event, () => this.#follow());
    audio.addEventListener("pause", () => {
      if (audio.paused) this.#stopAt = Infinity;
    });
  }

  /** Each phrase is {start, end} in seconds, with the `element` that shows it, if there is one. */
  load(url, phrases) {
    this.#light(null);
    this.#lastLit = null;
    this.setPhrases(phrases);
    this.#stopAt = Infinity;
    this.audio.src = url;
  }

  setPhrases(phrases) {
    this.#phrases = [...phrases].sort((a, b) => a.start - b.start);
  }

  /** Plays on from where it is, or from `start` to `end`. */
  play(start, end = Infinity) {
    if (start !== undefined) this.seek(Math.max(0, start - LEAD_S));
    this.#stopAt = end + TAIL_S;
    this.sound();
  }

  sound() {
    // A failure reaches the page as the element's error event; a pause before the start is none.
    this.audio.play().catch(() => {});
  }

  seek(seconds) {
    this.#stopAt = Infinity;
    this.audio.currentTime = seconds;
  }

  toggle() {
    if (this.audio.paused) this.play();
    else this.audio.pause();
  }

  /** Repeats the last phrase, and goes on if it was playing. Just after a phrase's start, the one before is meant. */
  again() {
    const phrase = this.#at(this.audio.currentTime - (this.audio.paused ? TAIL_S * 2 : 0.4)) ?? this.#phrases[0];
    if (phrase) this.play(phrase.start, this.audio.paused ? phrase.end : this.#stopAt - TAIL_S);
  }

  /** Brings the lit phrase into view, or else the next one that is lit, wherever the reader has scrolled to. */
  summon() {
    this.#summoned = !this.#lit;
    this.#lit?.scrollIntoView({ block: "nearest" });
  }

  #at(seconds) {
    return this.#phrases.findLast((phrase) => phrase.start <= seconds);
  }

  #follow() {
    const { audio } = this;
    const limit = this.#stopAt - TAIL_S * 2;
    if (audio.currentTime >= this.#stopAt) audio.pause();
    const begun = !audio.ended && (audio.currentTime > 0 || !audio.paused);
    if (!audio.paused || limit === Infinity) {
      this.#light(begun ? this.#at(Math.min(audio.currentTime + LEAD_S * 2, limit))?.element : null);
    }
    cancelAnimationFrame(this.#frame);
    if (!audio.paused) this.#frame = requestAnimationFrame(() => this.#follow());
  }

  #light(element) {
    if (element === this.#lit) return;
    for (const [phrase, lit] of [[this.#lit, false], [element, true]]) {
      phrase?.classList.toggle("lit", lit);
      phrase?.closest(".row")?.classList.toggle("lit", lit);
    }
    this.#lit = element;
    if (!element) return;
    // Follow the voice only while the reader does: never pull back someone who has scrolled away or is typing.
    const before = this.#lastLit?.getBoundingClientRect();
    const typing = document.activeElement.matches("textarea, input[type=text]");
    if (this.#summoned || (before?.height && before.bottom > 0 && before.top < innerHeight && !typing)) {
      element.scrollIntoView({ block: "nearest" });
    }
    this.#summoned = false;
    this.#lastLit = element;
  }
}
