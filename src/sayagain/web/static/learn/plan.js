// What the learner asks of free practice. The form shows only the choices that bear on it.

import { byId, element, fill, found } from "../elements.js";
import { keep } from "../settings.js";
import { put, read } from "../stores.js";
import { view } from "../view.js";
import { onProgress } from "./learner.js";

/** @typedef {{translates: boolean}} State The rest of it is the form's own values. */

const WITH_CALLS = ["mix", "inland", "calls", "speak", "read-aloud"];
const WITH_ROLES = ["mix", "inland", "calls", "traffic", "dialogues"];
const IN_BOTH_LANGUAGES = ["translation", "vocabulary"];
const RULES_OF_THE_CERTIFICATE = "sayagain.plan-certificate";

export const plan = found("#plan", HTMLFormElement);
const [moreKinds, procedures] = ["more-kinds", "procedures"].map(byId);
const [sea, inland] = ["sea", "inland"].map((name) => found(`#plan [name=waters][value=${name}]`, HTMLInputElement));

/** @type {(name: string) => HTMLSelectElement} */
export const menu = (name) => found(`#plan [name=${name}]`, HTMLSelectElement);
/** @type {(name: string) => HTMLElement} */
const fieldOf = (name) => found(`#plan [data-field=${name}]`, HTMLElement);
/** @type {(name: string) => string} */
const shownValue = (name) => (fieldOf(name).hidden ? "" : menu(name).value);
/** @type {(list: HTMLElement) => HTMLInputElement[]} */
const boxesIn = (list) => Array.from(list.querySelectorAll("input"));
/** @type {(list: HTMLElement) => HTMLInputElement[]} */
const ticked = (list) => boxesIn(list).filter((box) => box.checked && !box.parentElement?.hidden);
/** @type {(rules: string) => boolean} */
const isInland = (rules) =>
  Array.from(menu("rules").options).some((each) => each.value === rules && "inland" in each.dataset);

const rules = () =>
  menu("kind").value === "inland" && !isInland(menu("rules").value) ? "inland" : menu("rules").value;
const kinds = () => (isOwn() ? [menu("own_kind")] : [menu("kind"), ...ticked(moreKinds)]).map(({ value }) => value);

export const isOwn = () => Boolean(menu("source").value);
export const takesRole = () => ticked(byId("taking-role")).length > 0;
export const into = () => shownValue("into");

/** Returns the choices for fresh exercises, as texts. */
export const freshPlan = () => ({
  kind: kinds().join(","),
  procedures: (procedures.hidden ? [] : ticked(procedures)).map(({ value }) => value).join(","),
  rules: rules(),
  level: menu("level").value,
  language: shownValue("language"),
  voice: menu("voice").value,
  task_language: document.documentElement.lang,
});

/** @type {(node: Element | null, isShown: boolean) => unknown} */
const show = (node, isShown) => node?.toggleAttribute("hidden", !isShown);

/** @param {State} state */
function draw({ translates }) {
  const isOffered = (/** @type {string} */ kind) => translates || !IN_BOTH_LANGUAGES.includes(kind);
  for (const option of ["kind", "own_kind"].flatMap((name) => Array.from(menu(name).options))) {
    option.hidden = option.disabled = !isOffered(option.value);
  }
  for (const box of boxesIn(moreKinds))
    show(box.parentElement, box.value !== menu("kind").value && isOffered(box.value));
  for (const box of boxesIn(procedures))
    show(box.parentElement, Boolean(box.dataset.rules?.split(" ").includes(rules())));
  (isInland(menu("rules").value) ? inland : sea).checked = true;

  const translated = kinds().filter((kind) => IN_BOTH_LANGUAGES.includes(kind));
  for (const part of document.querySelectorAll(".when-fresh")) show(part, !isOwn());
  show(byId("plan-own"), isOwn());
  show(
    procedures,
    kinds().some((kind) => WITH_CALLS.includes(kind)),
  );
  show(
    byId("taking-role"),
    kinds().some((kind) => WITH_ROLES.includes(kind)),
  );
  show(fieldOf("into"), translated.length > 0);
  show(fieldOf("language"), !isOwn() && !isInland(rules()) && translated.length < kinds().length);
  for (const name of ["own_level", "voice"]) show(fieldOf(name), !isOwn() || !translated.length);
  for (const list of [moreKinds, procedures]) {
    const names = ticked(list).map((box, index) => [index > 0 && ", ", box.nextElementSibling?.cloneNode(true)]);
    fill(found(`#${list.id} summary .faint`, HTMLElement), element("span", {}, names));
  }
}

/** @type {(name: string, value: string) => void} */
function set(name, value) {
  menu(name).value = value;
  menu(name).dispatchEvent(new Event("input", { bubbles: true }));
}

keep(plan);
found("#plan-more", HTMLDetailsElement).open = isOwn();
const form = view(/** @type {State} */ ({ translates: true }), draw);
plan.addEventListener("input", () => form.update({}));
for (const choice of [sea, inland]) choice.addEventListener("input", () => set("rules", choice.value));

// A new certificate sets sea or inland once. After that, the learner's own choice holds.
onProgress(({ learner: { certificate, rules: own, translates } }) => {
  form.update({ translates });
  for (const name of ["kind", "own_kind"]) {
    if (menu(name).selectedOptions[0].disabled) set(name, menu(name).options[0].value);
  }
  if (!certificate || read("localStorage", RULES_OF_THE_CERTIFICATE) === own) return;
  put("localStorage", RULES_OF_THE_CERTIFICATE, own);
  if (isInland(own) !== isInland(menu("rules").value)) set("rules", isInland(own) ? inland.value : sea.value);
});
