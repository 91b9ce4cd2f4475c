// One track in the list, with its tools.

import { say } from "../captions.js";
import { byId, element, onSingleClick } from "../dom.js";
import { showingFaults } from "../feedback.js";
import { choose, join, move, remove, replaceParts, rewrite, split } from "./edits.js";
import { button, EntryForm, labelled, MESSAGE_KEYS, SETTING_KEYS } from "./fields.js";
import { showNotes } from "./notes.js";
import { originsOf } from "./origins.js";
import { aside, kindOf, Part, showFindings, translation } from "./part.js";
import { play, redrawn } from "./player.js";
import { proofOf } from "./proofs.js";
import { questionForm, questionList } from "./questions.js";
import { course, indexOf } from "./state.js";

const FURTHER_KEYS = { text: MESSAGE_KEYS, narrator: SETTING_KEYS, pause: [] };
const NEW_PAUSE_S = "5";
export const allUnfolded = byId("all-unfolded");

export class Card {
  node = byId("track-card").content.firstElementChild.cloneNode(true);
  #heading = this.node.querySelector("h4");
  #headFindings = element("div");
  #headForm = null;
  #parts = [];
  #editing = false;
  #unfolded = allUnfolded.checked;
  #built = null; // the data that its forms hold
  #drawn = null; // the {data, proof} that its parts show
  #number = null;

  constructor(id) {
    this.id = id;
    this.#heading.id = `track-${id}`;
    this.node.querySelector("[role=group]").setAttribute("aria-labelledby", this.#heading.id);
    this.node.querySelector(".listen").addEventListener("click", (event) => event.detail > 1 || play(this));
    this.node.addEventListener("click", ({ target }) => {
      const phrase = target.closest(".phrase");
      if (phrase && getSelection().isCollapsed) play(this, phrase.dataset.key);
    });
    const tools = {
      edit: () => this.edit(!this.#editing),
      unfold: () => this.unfold(!this.#unfolded),
      join: () => this.#attempt(() => join(id)),
      up: () => move(id, indexOf(id) - 1, "up"),
      down: () => move(id, indexOf(id) + 1, "down"),
      remove: () => remove(id),
    };
    for (const [name, action] of Object.entries(tools)) onSingleClick(this.tool(name), action);
  }

  get track() {
    return course.tracks[indexOf(this.id)];
  }

  tool(name) {
    return this.node.querySelector(`[data-does=${name}]`);
  }

  /** Gives the focus to the tool of that name, or else to the heading. */
  focus(name) {
    (this.tool(name) ?? this.#heading).focus({ preventScroll: true });
  }

  unfold(unfolded) {
    this.#unfolded = unfolded;
    this.show();
  }

  edit(editing) {
    this.#editing = editing;
    this.#unfolded = editing || allUnfolded.checked;
    this.#built = null;
    this.show();
    if (editing) (this.node.querySelector("[aria-invalid=true]") ?? this.node.querySelector(".part textarea, .part input"))?.focus();
  }

  show() {
    const index = indexOf(this.id);
    const { data, notes } = course.tracks[index];
    if (this.#built !== data) this.#build(data);
    this.node.querySelector(".number").textContent = index + 1;
    this.node.querySelector(".title").textContent = data.title ?? "";
    if (this.#number && this.#number !== document.activeElement) this.#number.value = index + 1;
    this.tool("edit").ariaExpanded = this.#editing;
    this.tool("unfold").ariaExpanded = this.#unfolded;
    this.node.classList.toggle("folded", !this.#unfolded);
    this.tool("up").ariaDisabled = index === 0;
    this.tool("down").ariaDisabled = this.tool("join").ariaDisabled = index === course.tracks.length - 1;
    showNotes(this.node.querySelector(".notes"), notes, (left) => {
      rewrite(this.id, { notes: left });
      this.focus();
    });
    const proof = proofOf(course.tracks[index]);
    if (this.#drawn?.data === data && this.#drawn.proof === proof) return;
    this.#drawn = { data, proof };
    const fits = proof?.data.messages.length === data.messages.length;
    const findingsAt = (part) => (fits ? proof.findings.filter((finding) => finding.part === part) : []);
    const origins = originsOf(course.tracks[index]);
    showFindings(this.#headFindings, findingsAt(null), origins.head.length ? origins.head : (origins.parts[0] ?? []), this.#headForm);
    this.#parts.forEach((part, nth) => part.show(data.messages[nth], fits ? proof.parts?.[nth] : null, findingsAt(nth)));
    redrawn(this);
  }

  #attempt(action) {
    return showingFaults(action, this.node.querySelector(":scope > .faults"));
  }

  #choose(part, start, choice) {
    if (proofOf(this.track)?.data !== this.track.data) return; // the place is one of an earlier text
    this.#attempt(() => choose(this.id, part, start, choice));
  }

  #build(data) {
    this.#built = data;
    this.#drawn = this.#number = null;
    this.#headForm = this.#editing ? this.#formOfHead(data) : null;
    const origins = originsOf(this.track).parts;
    this.#parts = data.messages.map((entry, nth) => new Part(this.#editing ? this.#formOfPart(entry, nth) : null, origins[nth], (start, choice) => this.#choose(nth, start, choice)));
    this.node.classList.toggle("editing", this.#editing);
    this.node.querySelector(":scope > .faults").replaceChildren();
    const parts = this.#parts.map((part) => part.node);
    const start = this.#headForm?.node ?? aside(say("Task"), data.task);
    const end = this.#editing ? [this.#formOfQuestions()] : [translation(data.translation), questionList(data.questions)];
    this.node.querySelector(".body").replaceChildren(start, this.#headFindings, ...parts, ...end);
  }

  /** The forms hold what is typed into them, and so are not built anew. */
  #typed(data, control) {
    this.#built = data;
    rewrite(this.id, { data }, control);
  }

  #formOfHead({ messages }) {
    const first = messages.length > 1 ? ["title", "task", "translation"] : ["title", "task"];
    const form = new EntryForm(() => this.track.data, (data, control) => this.#typed(data, control), { first, further: SETTING_KEYS });
    const number = (this.#number = element("input", { type: "number", min: 1, inputmode: "numeric" }));
    number.addEventListener("change", () => {
      const to = Math.min(Math.max(Math.round(number.valueAsNumber), 1), course.tracks.length) - 1;
      // Not within the event: the browser may be moving the focus, and the card is about to move too.
      setTimeout(() => {
        move(this.id, to);
        number.value = indexOf(this.id) + 1;
      });
    });
    form.fields.firstElementChild.after(labelled("number", say("Number"), number));
    form.control("translation")?.previousSibling.replaceChildren(say("Translation of the whole track"));
    return form;
  }

  #formOfPart(entry, nth) {
    const write = (next, control) => this.#typed({ ...this.track.data, messages: this.track.data.messages.with(nth, next) }, control);
    const kind = kindOf(entry);
    const first = kind === "pause" ? [kind] : [kind, "translation"];
    const form = new EntryForm(() => this.track.data.messages[nth], write, { first, further: FURTHER_KEYS[kind] });
    const text = form.control("text");
    const refusal = element("div", { role: "alert" });
    const splitting = (before) => () => showingFaults(() => split(this.id, nth, before()), refusal);
    const tools = [
      text && button(say("Split at the cursor"), splitting(() => text.value.slice(0, text.selectionStart))),
      nth > 0 && button(say("Begin a new track with this"), splitting(() => "")),
      kind === "text" && button(say("Add a narrator's line before"), () => this.#addPart(nth, { narrator: "" })),
      kind !== "pause" && button(say("Add a pause after"), () => this.#addPart(nth + 1, { pause: NEW_PAUSE_S })),
      this.track.data.messages.length > 1 && button(say("Remove this part"), () => this.#removePart(nth)),
    ];
    form.fields.after(element("div", { class: "tools" }, tools), refusal);
    return form;
  }

  #formOfQuestions() {
    const dataWith = (questions) => ({ ...this.track.data, questions: questions.length ? questions : undefined });
    return questionForm(
      () => this.track.data.questions ?? [],
      (questions, control) => this.#typed(dataWith(questions), control),
      (questions, focus) => {
        rewrite(this.id, { data: dataWith(questions) });
        this.node.querySelector(focus).focus();
      },
    );
  }

  #addPart(nth, entry) {
    replaceParts(this.id, nth, 0, [entry]);
    const control = this.#parts[nth].node.querySelector("[name]");
    control.focus();
    control.select();
  }

  #removePart(nth) {
    replaceParts(this.id, nth, 1, []);
    this.focus();
  }
}
