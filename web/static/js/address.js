/** The view's state lives in the address, so that links and Back work. */

/**
 * @param {string} name
 * @returns {string | null}
 */
export function viewed(name) {
  return new URLSearchParams(location.search).get(name);
}

/**
 * Changes the view and tells its listeners.
 * @param {Record<string, string | number | null>} changes null removes a name
 * @param {{replace?: boolean}} [how] replace for a slider, whose steps should not fill the history
 */
export function changeView(changes, { replace = false } = {}) {
  const address = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) {
      address.searchParams.delete(name);
    } else {
      address.searchParams.set(name, String(value));
    }
  }
  if (address.href !== location.href) {
    history[replace ? "replaceState" : "pushState"](null, "", address);
    dispatchEvent(new Event("viewchange"));
  }
}

/**
 * Calls `show` now, and again whenever one of the names changes, by Back too.
 * @param {string[]} names
 * @param {() => unknown} show
 */
export function followView(names, show) {
  /** @type {string | null} */
  let shown = null;
  const showIfChanged = () => {
    const current = JSON.stringify(names.map(viewed));
    if (current !== shown) {
      shown = current;
      show();
    }
  };
  addEventListener("viewchange", showIfChanged);
  addEventListener("popstate", showIfChanged);
  showIfChanged();
}
