/** Figures as people read them. These match the server's Figures. */

/**
 * @param {number} value
 * @param {number} digits the most digits after the point
 */
export function fixed(value, digits) {
  return value.toLocaleString("en-US", { maximumFractionDigits: digits, signDisplay: "negative" });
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
  return `${fixed(100 * share, Math.abs(share) >= 0.1 ? 0 : 1)}%`;
}

/**
 * @param {number} amount
 * @param {string} currency
 */
export function money(amount, currency) {
  const digits = Math.abs(amount) >= 1000 ? 0 : 2;
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return `${amount.toLocaleString("en-US", options)}\u00a0${currency}`;
}
