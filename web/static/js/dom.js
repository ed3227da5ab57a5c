/** Small, typed ways to find and make elements. Text always goes in as text. */

import { capitalised } from "./format.js";

/**
 * The one element that a script needs.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type such as HTMLElement or HTMLInputElement
 * @param {ParentNode} [root]
 * @returns {T}
 */
export function find(selector, type, root = document) {
  const found = root.querySelector(selector);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${selector}`);
  }
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

const TOAST_MILLISECONDS = 8000;
let toastTimer = 0;

/**
 * Shows a message for a while at the foot of the window.
 * @param {string} message
 */
export function toast(message) {
  const box = find("#toast", HTMLElement);
  box.textContent = capitalised(message);
  box.hidden = false;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => {
    box.hidden = true;
  }, TOAST_MILLISECONDS);
}

/**
 * Has the browser save a file.
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
