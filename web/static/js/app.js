/** What every page does: htmx's set-up, local times, confirmations and messages of failure. */

import { ApiError, csrfHeader, problemText, UNREACHABLE } from "./api.js";
import { toast } from "./dom.js";
import { prepareFields } from "./fields.js";
import { linkTerms } from "./terms.js";

const LOCAL_TIME = new Intl.DateTimeFormat("en-GB", {
  day: "numeric",
  month: "short",
  year: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  timeZoneName: "short",
});

function showLocalTimes() {
  for (const time of document.querySelectorAll("time[data-local]")) {
    time.textContent = LOCAL_TIME.format(new Date(time.getAttribute("datetime") ?? ""));
    time.removeAttribute("data-local");
  }
}

/**
 * @typedef {object} HtmxDetail
 * @property {Record<string, string>} headers
 * @property {Element} elt
 * @property {XMLHttpRequest} xhr
 * @property {boolean} shouldSwap
 * @property {boolean} isError
 */

/**
 * @param {string} name
 * @param {(detail: HtmxDetail) => void} handler
 */
function onHtmx(name, handler) {
  document.addEventListener(`htmx:${name}`, (event) =>
    handler(/** @type {CustomEvent<HtmxDetail>} */ (event).detail),
  );
}

onHtmx("configRequest", ({ headers }) => Object.assign(headers, csrfHeader()));
onHtmx("beforeSwap", (detail) => {
  // A refused form comes back as HTML, with what was typed and why.
  const isHtml = detail.xhr.getResponseHeader("Content-Type")?.startsWith("text/html");
  if (isHtml && [400, 409].includes(detail.xhr.status)) {
    detail.shouldSwap = true;
    detail.isError = false;
  }
});
onHtmx("responseError", ({ xhr }) => toast(problemText(xhr.status, xhr.responseText)));
onHtmx("sendError", () => toast(UNREACHABLE));
onHtmx("afterSwap", showLocalTimes);
onHtmx("load", linkTerms);
onHtmx("load", ({ elt }) => elt !== document.body && prepareFields(elt));

addEventListener("unhandledrejection", (event) => {
  if (event.reason instanceof ApiError) {
    event.preventDefault();
    toast(event.reason.message);
  }
});

document.addEventListener("submit", (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  const question = event.submitter?.dataset.confirm ?? form.dataset.confirm;
  if (question && !confirm(question)) {
    event.preventDefault();
  }
});

document.addEventListener("change", ({ target }) => {
  // Text waits for Enter, or Tab would reload the page on its way past.
  if (target instanceof HTMLElement && !target.matches("[type=text], [type=search]")) {
    /** @type {HTMLFormElement | null} */ (
      target.closest("form[data-submit-on-change]")
    )?.requestSubmit();
  }
});

document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.matches("[data-back]")) {
    history.back();
  }
});

// A link that is announced as a button must answer the space bar as one.
document.addEventListener("keydown", (event) => {
  const { target } = event;
  if (event.key === " " && target instanceof HTMLAnchorElement && target.role === "button") {
    event.preventDefault();
    target.click();
  }
});

// On a narrow screen the current tab may lie beyond the edge of its row.
for (const tab of document.querySelectorAll("nav > a[aria-current]")) {
  const row = /** @type {HTMLElement} */ (tab.parentElement);
  row.scrollLeft = tab.getBoundingClientRect().right - row.getBoundingClientRect().right;
}

showLocalTimes();
prepareFields(document);
