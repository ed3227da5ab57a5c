/** The table of customers: their preferences to edit, and their choices at the price point. */

import { viewed } from "../../address.js";
import { element, find } from "../../dom.js";
import { typedNumber } from "../../typed.js";
import { minus } from "../words.js";

/** @import {Choice, Person} from "./types.js" */

const MOST = 8;

/** Those who are added, each with an apex of their own. */
const NEWCOMERS = [
  { requests: 1, preferences: [1.5, 0, 0] },
  { requests: 2, preferences: [-1.5, -2, 0] },
  { requests: 1, preferences: [2, -1.5, 0] },
];

export class People {
  /** @type {Person[] | null} null for the paper's, which the server knows */
  edited = fromAddress(viewed("customers"));
  /** @type {Person[]} */
  #listed = [];

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
    const form = find("#people", HTMLFormElement);
    this.body = find("tbody", HTMLTableSectionElement, form);
    this.add = find("#add", HTMLButtonElement);
    this.reset = find("#reset", HTMLButtonElement);
    form.addEventListener("input", () => this.#read());
    this.add.addEventListener("click", () =>
      this.#replace([...this.#listed, NEWCOMERS[this.#listed.length % NEWCOMERS.length]]),
    );
    this.reset.addEventListener("click", () => this.#replace(null));
  }

  /** Such as 1_0_0_0*2_0_-1_0: the requests, then the preferences. These signs need no escape. */
  get inAddress() {
    return this.edited?.map((p) => [p.requests, ...p.preferences].join("_")).join("*") ?? null;
  }

  /** @param {Person[]} people those who were drawn; the rows stay if they already say the same */
  show(people) {
    if (JSON.stringify(people) !== JSON.stringify(this.#listed)) {
      this.#listed = people;
      this.body.replaceChildren(...people.map((person, index) => this.#row(person, index)));
    }
    this.add.disabled = people.length >= MOST;
    this.reset.hidden = this.edited === null;
  }

  /** @param {Choice[]} choices */
  showChoices(choices) {
    choices.forEach(({ worth, best }, index) => {
      this.body.rows[index].querySelectorAll(".worth").forEach((cell, slot) => {
        const takers = best.filter((requests) => requests[slot] > 0).length;
        const state = takers === best.length ? "taken" : takers > 0 ? "tied" : "";
        const spoken = element("span", { class: "visually-hidden" }, state && ` ${state}`);
        cell.replaceChildren(element("span", { class: state }, minus(worth[slot]), spoken));
      });
    });
  }

  /** @param {Person[] | null} people */
  #replace(people) {
    this.edited = people;
    if (people) {
      this.show(people);
    }
    this.onChange();
  }

  #read() {
    const people = [...this.body.rows].map((row) => ({
      requests: Number(find("select", HTMLSelectElement, row).value),
      preferences: [...row.querySelectorAll("input")].map((input) => typedNumber(input.value)),
    }));
    if (people.every(({ preferences }) => preferences.every(Number.isFinite))) {
      this.#listed = people;
      this.#replace(people);
    }
  }

  /**
   * @param {Person} person
   * @param {number} index
   */
  #row({ requests, preferences }, index) {
    const who = `customer ${index + 1}`;
    const select = element("select", { "aria-label": `Requests of ${who}` });
    select.append(new Option("1"), new Option("2"));
    select.value = String(requests);
    const fields = preferences.map((preference, slot) =>
      element("input", {
        "data-number": "",
        "data-min": "-5",
        "data-max": "5",
        value: String(preference),
        "aria-label": `Preference of ${who} for slot ${slot + 1}`,
      }),
    );
    const label = `Remove ${who}`;
    const remove = element(
      "button",
      { type: "button", class: "link", "aria-label": label, title: label },
      "×",
    );
    remove.disabled = this.#listed.length === 1;
    remove.addEventListener("click", () => {
      this.#replace(this.#listed.filter((_, other) => other !== index));
      this.add.focus();
    });
    const number = element("b", { class: `person-${index}` }, String(index + 1));
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, number),
      ...[select, ...fields].map((control) => element("td", {}, control)),
      ...preferences.map(() => element("td", { class: "worth answer" })),
      element("td", {}, remove),
    );
  }
}

/**
 * @param {string | null} text
 * @returns {Person[] | null} the server judges them
 */
function fromAddress(text) {
  const people = text?.split("*").map((person) => {
    const [requests, ...preferences] = person.split("_").map(Number);
    return { requests, preferences };
  });
  return people ?? null;
}
