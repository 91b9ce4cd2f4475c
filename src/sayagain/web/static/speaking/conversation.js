// The learner makes calls, the other station answers, and at the end the whole exchange is marked.

import { ask, Job } from "../api.js";
import { say, sayBoth } from "../captions.js";
import { byId, element, onSingleClick } from "../dom.js";
import { progressIn, showingFaults } from "../feedback.js";
import { showMarking } from "../marking.js";
import { mendWith, sound } from "../sound.js";
import { CallBox } from "./call-box.js";
import { turnItem } from "./turns.js";

const FRESH = { said: [], role: "", typed: "", stopped: false, counted: false };

export class Conversation {
  /** What a later visit needs to go on, as JSON can hold it. */
  state = FRESH;
  #node = byId("conversation").content.firstElementChild.cloneNode(true);
  #form = this.#node.querySelector("form");
  #text = this.#node.querySelector("textarea");
  #roles = this.#node.querySelector("select");
  #audio = this.#node.querySelector("audio");
  #box;
  #job = null;
  #voicing = null;
  #recordings = []; // the addresses of the learner's own, by their turn
  #isSending = false;
  #onChange;

  /** `onChange` is called when `state` changes, with whether the conversation has just ended. */
  constructor(container, onChange) {
    container.append(this.#node);
    this.#onChange = onChange;
    this.#node.hidden = true;
    this.#box = new CallBox(this.#text.closest(".field"), () => `conversations/${this.#job.id}/hearing`);
    mendWith(this.#audio, () => this.#voicing);
    this.#text.addEventListener("input", () => this.#note({ typed: this.#text.value }));
    this.#text.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.stopPropagation();
      this.#form.requestSubmit();
    });
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#send();
    });
    this.#roles.addEventListener("input", () => this.#goTo({ role: this.#roles.value }));
    onSingleClick(this.#node.querySelector(".stop"), () => this.#goTo({ stopped: true }));
    onSingleClick(this.#node.querySelector(".anew"), () => this.#goTo({ said: [], typed: "", stopped: false }));
  }

  /** Whether leaving now would drop calls that are not marked yet. */
  get isUnmarked() {
    return Boolean(this.#job) && !this.#form.hidden && Boolean(this.state.said.length || this.state.typed.trim());
  }

  /** `job` is the server's conversation. With the `state` of an earlier visit, it waits to be played. */
  open(job, state = null) {
    this.close();
    [this.#job, this.state] = [job, state ?? FRESH];
    this.#node.hidden = false;
    return this.#goTo({}, { isQuiet: Boolean(state) });
  }

  close() {
    this.#silence();
    this.#recordings.splice(0).forEach(URL.revokeObjectURL);
    [this.#job, this.state] = [null, FRESH];
    this.#box.show(false);
    this.#node.hidden = this.#form.hidden = true;
    this.#node.querySelector(".turns").replaceChildren();
  }

  #note(values, hasEnded = false) {
    this.state = { ...this.state, ...values };
    this.#onChange(hasEnded);
  }

  #attempt(action) {
    return showingFaults(action, this.#node.querySelector(":scope > .faults"));
  }

  async #send() {
    if (this.#isSending) return;
    if (this.#box.isBusy) return this.#box.release(); // the learner must see what was heard
    if (!this.#text.value.trim()) return this.#text.focus();
    this.#isSending = true;
    this.#recordings[this.state.said.length] = this.#box.recording;
    await this.#goTo({ said: [...this.state.said, this.#text.value], typed: "" });
    this.#isSending = false;
  }

  /** The change holds only once the server has taken it. */
  #goTo(change, { isQuiet = false } = {}) {
    const [job, wanted] = [this.#job, { ...this.state, ...change }];
    this.#silence();
    return this.#attempt(async () => {
      await job.result();
      const { said, role, stopped, counted } = wanted;
      const exchange = await ask(`conversations/${job.id}/turns`, { said, role, stopped, counts: !counted });
      if (job !== this.#job) return;
      this.#note({ ...wanted, counted: counted || Boolean(exchange.marking) }, !exchange.awaited && !isQuiet);
      this.#show(exchange);
      const first = exchange.turns.findLastIndex(({ own }) => own) + 1;
      if (!isQuiet && said.length) (exchange.awaited ? this.#form : this.#node.querySelector(".points")).scrollIntoView({ block: "nearest" });
      if (!isQuiet && !stopped && first < exchange.turns.length) this.#play(first, exchange.turns.length - 1);
    });
  }

  #show({ roles, role, turns, awaited, marking }) {
    this.#roles.replaceChildren(...roles.map((name, at) => element("option", { value: at + 1 }, name || at + 1)));
    this.#roles.value = role;
    this.#roles.closest(".field").hidden = roles.length < 2 || this.state.said.length > 0;
    let spoken = 0;
    const items = turns.map((turn, at) => {
      const recording = turn.own && this.#recordings[spoken++];
      return turnItem(turn, !awaited, () => this.#play(at, at), recording && (() => this.#playOwn(recording)));
    });
    this.#node.querySelector(".turns").replaceChildren(...items);
    this.#form.hidden = !awaited;
    this.#text.value = this.state.typed;
    this.#text.lang = awaited?.language ?? "";
    this.#box.show(Boolean(awaited));
    this.#form.querySelector("dl").replaceChildren(...(awaited?.card ?? []).flatMap(({ label, fact }) => [element("dt", {}, sayBoth(label)), element("dd", {}, sayBoth(fact))]));
    this.#form.querySelector(".stop").hidden = !this.state.said.length;
    const points = this.#node.querySelector(".points");
    points.parentElement.hidden = Boolean(awaited);
    if (marking) showMarking(marking, points, element("ol"));
    else points.replaceChildren(say("Skipped. This does not count."));
    if (this.state.said.length) (awaited ? this.#form.querySelector(".talk:not([hidden])") ?? this.#text : points).focus({ preventScroll: true });
  }

  #play(first, last) {
    this.#silence();
    const { said, role } = this.state;
    const own = (this.#voicing = new Job(`conversations/${this.#job.id}/turns/${first}-${last}/recording`, { said, role }));
    this.#attempt(async () => {
      await own.result(progressIn(this.#node.querySelector(".voicing"), say("Making the sound …")));
      if (!this.#form.querySelector(".talk[aria-pressed=true]")) this.#sound(own.file); // it would speak into the microphone
    });
  }

  #playOwn(recording) {
    this.#silence(); // an answer that is still being voiced would cut in
    this.#sound(recording);
  }

  #sound(address) {
    document.querySelectorAll("audio").forEach((audio) => audio.pause());
    this.#audio.src = address;
    sound(this.#audio);
  }

  #silence() {
    this.#audio.pause();
    this.#voicing?.discard();
    this.#voicing = null;
  }
}
