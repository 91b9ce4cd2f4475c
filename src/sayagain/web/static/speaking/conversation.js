// The learner makes calls, the other station answers, and at the end the whole exchange is marked.

import { say, sayBoth } from "../captions.js";
import { byId, element, onSingleClick } from "../dom.js";
import { progressIn, showingFaults } from "../feedback.js";
import { showMarking } from "../marking.js";
import { settling } from "../settling.js";
import { mendWith, sound } from "../sound.js";
import { CallBox } from "./call-box.js";
import { turnItem } from "./turns.js";

const FRESH = { typed: "" };

export class Conversation {
  /** What a later visit needs beside the sitting, as JSON can hold it. */
  state = FRESH;
  #node = byId("conversation").content.firstElementChild.cloneNode(true);
  #form = this.#node.querySelector("form");
  #text = this.#node.querySelector("textarea");
  #roles = this.#node.querySelector("select");
  #audio = this.#node.querySelector("audio");
  #box;
  #sitting = null;
  #view = null;
  #voicing = null;
  #recordings = []; // the addresses of the learner's own, by their turn
  #isSending = false;
  #onChange;

  /** `onChange` is called when `state` or the sitting changes, with whether the conversation has just ended. */
  constructor(container, onChange) {
    container.append(this.#node);
    this.#onChange = onChange;
    this.#node.hidden = true;
    this.#box = new CallBox(this.#text.closest(".field"), () => this.#sitting.hearingPath(this.#view.index));
    mendWith(this.#audio, () => this.#voicing);
    this.#text.addEventListener("input", () => this.#note({ typed: this.#text.value, isHeard: this.#box.isUnsettled }));
    this.#text.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.stopPropagation();
      this.#form.requestSubmit();
    });
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#send();
    });
    this.#roles.addEventListener("input", () => this.#call("again", { role: this.#roles.value }, this.state));
    onSingleClick(this.#node.querySelector(".stop"), () => this.#call("answer", { text: "" }, this.state));
    onSingleClick(this.#node.querySelector(".anew"), () => this.#call("again"));
  }

  /** Whether leaving now would drop calls that are not marked yet. */
  get isUnmarked() {
    return Boolean(this.#sitting) && !this.#form.hidden && Boolean(this.#answer.said.length || this.state.typed.trim());
  }

  get #answer() {
    return this.#view.sitting.answers.at(-1);
  }

  /** `view` is what the sitting last gave. With the `state` of an earlier visit, it waits to be played. */
  open(sitting, view, state = null) {
    this.close();
    [this.#sitting, this.state] = [sitting, { typed: state?.typed ?? "", isHeard: state?.isHeard }];
    this.#node.hidden = false;
    this.#take(view, { isQuiet: Boolean(state) });
  }

  close() {
    this.#silence();
    this.#recordings.splice(0).forEach(URL.revokeObjectURL);
    [this.#sitting, this.state] = [null, FRESH];
    this.#box.show(false);
    this.#node.hidden = this.#form.hidden = true;
    for (const part of this.#node.querySelectorAll(".turns, .to-settle")) part.replaceChildren();
  }

  #note(values) {
    this.state = { ...this.state, ...values };
    this.#onChange(false);
  }

  #attempt(action) {
    return showingFaults(action, this.#node.querySelector(":scope > .faults"));
  }

  async #send() {
    if (this.#isSending) return;
    if (this.#box.isBusy) return this.#box.release(); // the learner must see what was heard
    if (!this.#text.value.trim()) return this.#text.focus();
    this.#isSending = true;
    this.#recordings[this.#answer.said.length] = this.#box.recording;
    await this.#call("answer", { text: this.#text.value, is_heard: this.#box.isUnsettled });
    this.#isSending = false;
  }

  /** The change holds only once the server has taken it. */
  #call(name, request = {}, state = FRESH) {
    const sitting = this.#sitting;
    this.#silence();
    return this.#attempt(async () => {
      const view = await sitting.call(name, request);
      if (sitting !== this.#sitting) return;
      this.state = state;
      this.#take(view);
    });
  }

  async #settle(isSame) {
    const sitting = this.#sitting;
    const view = await sitting.call("settle", { task: this.#view.index, means_the_same: isSame });
    if (sitting !== this.#sitting) return;
    this.#view = view;
    this.#onChange(true);
    this.#show(view.exchange, view.results[0].marking);
  }

  #take(view, { isQuiet = false } = {}) {
    this.#view = view;
    const { turns, awaited } = view.exchange;
    this.#onChange(!awaited && !isQuiet);
    this.#show(view.exchange, view.results[0]?.marking);
    const first = turns.findLastIndex(({ own }) => own) + 1;
    if (!isQuiet && this.#answer.said.length) (awaited ? this.#form : this.#node.querySelector(".points")).scrollIntoView({ block: "nearest" });
    if (!isQuiet && !this.#answer.is_closed && first < turns.length) this.#play(first, turns.length - 1);
  }

  #show({ roles, role, turns, awaited }, marking) {
    this.#roles.replaceChildren(...roles.map((name, at) => element("option", { value: at + 1 }, name || at + 1)));
    this.#roles.value = role;
    this.#roles.closest(".field").hidden = roles.length < 2 || this.#answer.said.length > 0;
    let spoken = 0;
    const items = turns.map((turn, at) => {
      const recording = turn.own && this.#recordings[spoken++];
      return turnItem(turn, !awaited, () => this.#play(at, at), recording && (() => this.#playOwn(recording)));
    });
    this.#node.querySelector(".turns").replaceChildren(...items);
    this.#form.hidden = !awaited;
    this.#text.value = this.state.typed;
    this.#text.lang = awaited?.language ?? "";
    this.#box.show(Boolean(awaited), Boolean(this.state.isHeard));
    this.#form.querySelector("dl").replaceChildren(...(awaited?.card ?? []).flatMap(({ label, fact }) => [element("dt", {}, sayBoth(label)), element("dd", {}, sayBoth(fact))]));
    this.#form.querySelector(".stop").hidden = !this.#answer.said.length;
    const points = this.#node.querySelector(".points");
    points.parentElement.hidden = Boolean(awaited);
    this.#node.querySelector(".to-settle").replaceChildren(marking?.result === "check" ? settling((isSame) => this.#settle(isSame)) : "");
    if (marking) showMarking(marking, points, element("ol"));
    else points.replaceChildren(say("Skipped. This does not count."));
    if (this.#answer.said.length) (awaited ? this.#form.querySelector(".talk:not([hidden])") ?? this.#text : points).focus({ preventScroll: true });
  }

  #play(first, last) {
    this.#silence();
    const own = (this.#voicing = this.#sitting.recording({ task: this.#view.index, part: "turns", first, last }));
    this.#attempt(async () => {
      await own.result(progressIn(this.#node.querySelector(".voicing")));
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
