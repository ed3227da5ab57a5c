/** What the forms of scenarios share: one save for a double click, and suggestions. */

import { element } from "../dom.js";

addEventListener("submit", (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  if (form.method !== "post" || event.defaultPrevented) {
    return;
  }
  if (form.querySelector("button[aria-busy]")) {
    event.preventDefault();
  }
  event.submitter?.setAttribute("aria-busy", "true");
});

// Back may bring the page as it was left, in the middle of a save.
addEventListener("pageshow", () => {
  for (const button of document.querySelectorAll("button[aria-busy]")) {
    button.removeAttribute("aria-busy");
  }
});

for (const list of document.querySelectorAll("datalist[data-values]")) {
  const kind = /** @type {"timeZone" | "currency"} */ (list.getAttribute("data-values"));
  list.append(...Intl.supportedValuesOf(kind).map((value) => element("option", { value })));
}

// The report of a save is for this visit, not for a link that is copied from here.
const address = new URL(location.href);
if (address.searchParams.has("saved")) {
  address.searchParams.delete("saved");
  history.replaceState(null, "", address);
}
