/** Sideways scrolling of a long day's tables. */

/**
 * Brings a cell to the middle of its table's frame if it is out of sight. The page stays put.
 * @param {Element | null} cell
 */
export function reveal(cell) {
  const frame = cell?.closest(".scroll");
  const names = cell?.parentElement?.firstElementChild;
  if (cell && frame && names) {
    const { left, right } = cell.getBoundingClientRect();
    const first = names.getBoundingClientRect().right;
    const last = frame.getBoundingClientRect().right;
    if (left < first || right > last) {
      frame.scrollLeft += left - (first + last) / 2;
    }
  }
}
