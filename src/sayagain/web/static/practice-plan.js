// What the learner asks for. The form shows only the choices that bear on it.

import { ask } from "./api.js";
import { sayBoth } from "./captions.js";
import { byId, element } from "./dom.js";
import { recall } from "./language.js";
import { keep } from "./settings.js";

export const plan = byId("plan");
const fields = plan.elements;
const [moreKinds, procedures] = ["more-kinds", "procedures"].map(byId);
const WITH_CALLS = ["mix", "inland", "calls", "speak", "read-aloud"];
const WITH_ROLES = ["mix", "inland", "calls", "traffic", "dialogues"];
const IN_BOTH_LANGUAGES = ["translation", "vocabulary"];
let offered = null; // the rulebook whose procedures are listed

const ticked = (list) => [...list.querySelectorAll("label:not([hidden]) :checked")];
const fieldOf = (name) => fields[name].closest(".field");
const valueOf = (name) => (fieldOf(name).hidden ? "" : fields[name].value);
const isInland = () => "inland" in fields.rules.selectedOptions[0].dataset;
const rules = () => (fields.kind.value === "inland" && !isInland() ? "inland" : fields.rules.value);

export const isOwn = () => Boolean(fields.source.value);
export const takesRole = () => fields.speak.checked && !byId("taking-role").hidden;
export const into = () => valueOf("into");
const kinds = () => (isOwn() ? [fields.own_kind.value] : [fields.kind, ...ticked(moreKinds)].map(({ value }) => value));

/** As the server takes it, for one exercise or a set of them. */
export const freshPlan = () => ({
  kind: kinds().join(","),
  procedures: procedures.hidden ? "" : ticked(procedures).map(({ value }) => value).join(","),
  rules: rules(),
  level: fields.level.value,
  language: valueOf("language"),
  voice: fields.voice.value,
  task_language: document.documentElement.lang,
});

function show() {
  for (const box of moreKinds.querySelectorAll("input")) box.parentElement.hidden = box.value === fields.kind.value;
  const translated = kinds().filter((kind) => IN_BOTH_LANGUAGES.includes(kind));
  byId("plan-fresh").hidden = byId("car").hidden = isOwn();
  byId("plan-own").hidden = !isOwn();
  procedures.hidden = !kinds().some((kind) => WITH_CALLS.includes(kind));
  byId("taking-role").hidden = !kinds().some((kind) => WITH_ROLES.includes(kind));
  fieldOf("into").hidden = !translated.length;
  fieldOf("language").hidden = isOwn() || isInland() || fields.kind.value === "inland" || translated.length === kinds().length;
  fieldOf("own_level").hidden = fieldOf("voice").hidden = isOwn() && translated.length > 0;
  for (const list of [moreKinds, procedures]) {
    const names = ticked(list).map((box, index) => [index > 0 && ", ", box.nextElementSibling.cloneNode(true)]);
    list.querySelector("summary .faint").replaceChildren(element("span", {}, names));
  }
  if (offered !== rules()) offerProcedures();
}

/** A tick stays where the other rulebook has that procedure too. */
async function offerProcedures() {
  const [own, list] = [(offered = rules()), procedures.querySelector("div")];
  const chosen = recall("sayagain.plan") ?? {};
  list.replaceChildren();
  const rulebook = await ask(`rulebooks/${own}`).catch(() => null); // every kind works without the list
  if (!rulebook || own !== offered) return;
  const boxes = rulebook.procedures
    .filter(({ name }) => name)
    .map(({ name, titles }) => {
      const box = element("input", { type: "checkbox", name: `procedure-${name}`, value: name });
      box.checked = box.name in chosen;
      return element("label", { class: "tick" }, box, sayBoth(titles));
    });
  list.replaceChildren(...boxes);
  show();
}

keep(plan);
plan.addEventListener("input", show);
show();
