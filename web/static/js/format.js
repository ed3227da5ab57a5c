/** Figures as people read them. One table of examples holds these to the server's Figures. */

/**
 * @param {number} value
 * @param {number} digits the most digits after the point
 */
export function fixed(value, digits, leastDigits = 0) {
  const places = { minimumFractionDigits: leastDigits, maximumFractionDigits: digits };
  return value.toLocaleString("en-US", { ...places, signDisplay: "negative" });
}

/**
 * Fewer decimals as the figure grows.
 * @param {number} value
 */
export function number(value) {
  const size = Math.abs(value);
  return fixed(value, size >= 100 ? 0 : size >= 10 ? 1 : 2);
}

/** @param {number} share from 0 to 1 */
export function percent(share) {
  const size = Math.abs(share);
  return `${fixed(100 * share, size >= 0.1 ? 0 : size >= 0.001 ? 1 : 3)}%`;
}

/**
 * @param {number} amount
 * @param {string} currency
 */
export function money(amount, currency) {
  const digits = Math.abs(amount) >= 1000 ? 0 : 2;
  return `${fixed(amount, digits, digits)}\u00a0${currency}`;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${number(count)} ${noun}${number(count) === "1" ? "" : "s"}`;
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
