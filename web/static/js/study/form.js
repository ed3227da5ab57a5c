/** The study form shows only the fields that the chosen setting leaves open. */

import { find } from "../dom.js";

/** The setting's own field among those of a run, which the study overrides. */
const OVERRIDDEN = ["budget", "overload_penalty", "seed"];

const form = find("#study", HTMLFormElement);

function showFields() {
  const chosen = find('[name="setting"]:checked', HTMLInputElement, form);
  for (const field of form.querySelectorAll("[data-setting]")) {
    field.toggleAttribute("hidden", field.getAttribute("data-setting") !== chosen.value);
  }
  for (const name of OVERRIDDEN) {
    const input = find(`input[name="${name}"]`, HTMLInputElement, form);
    input.closest(".field")?.toggleAttribute("hidden", name === chosen.value);
  }
  find("#replay", HTMLElement).hidden = chosen.hasAttribute("data-ladder");
}

form.addEventListener("change", showFields);
addEventListener("pageshow", showFields);
showFields();
