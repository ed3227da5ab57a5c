/** Previous and Next for the cells of a map. The address holds the page. */

import { changeView } from "../address.js";
import { find } from "../dom.js";
import { number } from "../format.js";

/**
 * @param {string} selector a `.pager` with a span, and buttons with `data-step` of -1 and 1
 * @returns {(shown: {page: number, first: number, total: number, cells: unknown[]}) => void}
 */
export function cellPager(selector) {
  const pager = find(selector, HTMLElement);
  const previous = find('[data-step="-1"]', HTMLButtonElement, pager);
  const next = find('[data-step="1"]', HTMLButtonElement, pager);
  let shownPage = 1;
  previous.addEventListener("click", () => changeView({ page: shownPage - 1 }));
  next.addEventListener("click", () => changeView({ page: shownPage + 1 }));
  return ({ page, first, cells, total }) => {
    shownPage = page;
    pager.hidden = cells.length === total;
    previous.disabled = first === 0;
    next.disabled = first + cells.length === total;
    find("span", HTMLElement, pager).textContent =
      `Cells ${number(first + 1)} to ${number(first + cells.length)} of ${number(total)}`;
  };
}
