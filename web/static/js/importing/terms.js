/** The step for price and response. It is asked in hours, and the import takes it in slots. */

import { find } from "../dom.js";
import { fixed, percent } from "../format.js";
import { typedNumber } from "../typed.js";

const HOUR = 60;
const USUAL_DISCOUNT = 20;

const basis = find("#price_basis", HTMLSelectElement);
const price = find("#price", HTMLInputElement);
const discount = find("#shift_discount", HTMLInputElement);
const reach = find("#shift", HTMLInputElement);
const exponent = find("#shift_exponent", HTMLSelectElement);
const slot = find("#slot_minutes", HTMLSelectElement);

find("#currencies", HTMLElement).append(
  ...Intl.supportedValuesOf("currency").map((code) => new Option(code)),
);

function slotsInReach() {
  return Math.round(((typedNumber(reach.value) || 0) * HOUR) / Number(slot.value));
}

/** @param {number} slots */
export function reachSlots(slots) {
  reach.value = String((slots * Number(slot.value)) / HOUR);
}

/** @param {number} minutes */
function span(minutes) {
  if (minutes < HOUR) {
    return `${minutes} minutes`;
  }
  return minutes === HOUR ? "an hour" : `${fixed(minutes / HOUR, 2)} hours`;
}

/**
 * Says in plain words what the fields amount to.
 * @param {string} kind
 */
export function explain(kind) {
  const one = span(Number(slot.value));
  const slots = slotsInReach();
  const farthest = span(slots * Number(slot.value));
  const share = (typedNumber(discount.value) || USUAL_DISCOUNT) / 100;
  const most = share * slots ** Number(exponent.value);
  const words =
    most > share
      ? `${percent(share)} off moves a request by ${one}, and ${percent(most)} off by ${farthest}.`
      : `${percent(share)} off moves a request by ${slots > 1 ? "up to " : ""}${farthest}.`;
  find("#response", HTMLElement).textContent =
    slots === 0 ? "No request can move." : `${words} No discount moves it further.`;
  discount.labels?.[0].firstChild?.replaceWith(`To move by ${one} `);
  const movers = kind === "load" ? "the users who can move" : "the priced applications";
  find("#price-help", HTMLElement).textContent =
    `${basis.value === "list_price" ? "Before any discount." : `From ${movers}, in these cells.`} If blank, a request costs 5.`;
}

/** @param {FormData} sent */
export function addTo(sent) {
  sent.set(basis.value, price.value);
  sent.set("shift", String(slotsInReach()));
}
