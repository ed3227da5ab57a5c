/** Links each figure's name to the glossary, whose headings are the one list of terms. */

import { element } from "./dom.js";

const NAMES = "main :is(dt, th, figcaption strong):not(:has(a, button, input), .manual *)";

/** @type {Promise<{title: string, id: string}[]> | null} */
let known = null;

/** The longest first, so that "Relief" does not take a longer term that starts with it. */
function terms() {
  known ??= fetch("/help/terms")
    .then((answer) => (answer.ok ? answer.json() : []))
    .then((/** @type {{title: string, id: string}[]} */ all) =>
      all.sort((a, b) => b.title.length - a.title.length),
    )
    .catch(() => []);
  return known;
}

export async function linkTerms() {
  if (!document.querySelector(NAMES)) {
    return;
  }
  const all = await terms();
  for (const name of document.querySelectorAll(NAMES)) {
    const text = name.firstChild;
    const term =
      text instanceof Text &&
      all.find(
        ({ title }) => text.data.startsWith(title) && !/\w/.test(text.data[title.length] ?? ""),
      );
    if (term) {
      text.data = text.data.slice(term.title.length);
      name.prepend(element("a", { class: "term", href: `/help/glossary#${term.id}` }, term.title));
    }
  }
}
