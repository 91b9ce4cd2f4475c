// Forms that keep their values from visit to visit, and the menus of voices.

import { ask } from "./api.js";
import { byLanguage, tr } from "./captions.js";
import { option, valuesOf } from "./dom.js";
import { recall, remember } from "./language.js";
import { merged } from "./stores.js";

const keyOf = (form) => `sayagain.${form.id}`;

/** `values` are as `valuesOf` gives them. */
export function fill(form, values) {
  for (const box of form.querySelectorAll("[type=checkbox][name]")) box.checked = box.name in values;
  for (const [name, value] of Object.entries(values)) {
    const control = form.elements.namedItem(name);
    // The voices come later. Until then the chosen one stands alone.
    if (name === "voice" && value && ![...control.options].some((entry) => entry.value === value)) control.append(option(value, tr("The chosen voice")));
    if (control && control.type !== "checkbox" && (!control.options || [...control.options].some((entry) => entry.value === value))) {
      control.value = value;
    }
  }
}

/** Fills the form with its last values, and keeps them from now on. */
export function keep(form) {
  const earlier = recall(keyOf(form));
  if (earlier) fill(form, earlier);
  let before = { ...valuesOf(form), ...earlier };
  form.addEventListener("input", () => {
    remember(keyOf(form), merged(before, valuesOf(form), recall(keyOf(form)))); // another tab may have changed others
    before = valuesOf(form);
  });
  form.addEventListener("submit", (event) => event.preventDefault());
}

export async function offerVoices() {
  const { voices } = await ask("voices").catch(() => ({ voices: [] })); // "Automatic" works without the list
  for (const menu of voices.length ? document.querySelectorAll("select[name=voice]") : []) {
    const chosen = menu.value;
    menu.replaceChildren(menu.options[0], ...voices.sort((a, b) => b.language.localeCompare(a.language)).map(voiceOption));
    menu.value = voices.some((voice) => voice.name === chosen) ? chosen : "";
  }
}

document.addEventListener("downloaded", offerVoices);

function voiceOption({ name, titles, ready, size_mb }) {
  const download = tr("downloads {size} MB", { size: size_mb });
  const text = (reader) => titles[reader] + (ready ? "" : ` (${download[reader]})`);
  return option(name, byLanguage(text));
}
