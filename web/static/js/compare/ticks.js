/** Lists of runs with checkboxes: says how many are ticked, and keeps them through paging. */

import { find } from "../dom.js";

const FEWEST = 2;
const MOST = 8;

const form = find("form[data-ticks]", HTMLFormElement);

function ticked() {
  return new FormData(form).getAll("runs").join(",");
}

function showCount() {
  const button = form.querySelector("[data-compare]");
  if (button instanceof HTMLButtonElement) {
    const count = form.querySelectorAll('[name="runs"]:checked').length;
    button.disabled = count < FEWEST || count > MOST;
    const advice = button.disabled ? ` Tick ${FEWEST} to ${MOST}.` : "";
    find("[data-count]", HTMLElement, form).textContent = `${count || "None"} ticked.${advice}`;
  }
}

form.addEventListener("change", showCount);
document.addEventListener("htmx:afterSettle", showCount);
addEventListener("pageshow", showCount);
showCount();

form.addEventListener("click", (event) => {
  const { target } = event;
  if (target instanceof HTMLAnchorElement && target.closest(".pager")) {
    const address = new URL(target.href);
    address.searchParams.set("runs", ticked());
    address.searchParams.set("choose", "true");
    target.href = address.href;
  } else if (target instanceof HTMLElement && target.matches("[data-compare]")) {
    // The short form of the address is the one to share.
    event.preventDefault();
    location.assign(`/compare?runs=${ticked()}`);
  }
});
