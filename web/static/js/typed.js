/** Numbers as people type them. These rules match the server's TypedNumber. */

const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,3})?$/;
const BY_COMMAS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const BY_POINTS = /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/;
const BY_SPACES = /^[+-]?[1-9]\d{0,2}([\s'’]\d{3})+([.,]\d*)?$/;
const ONE_MARK = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/**
 * Whether the one mark in it could part either thousands or decimals.
 * @param {string} text
 * @param {boolean} whole
 */
export function isAmbiguous(text, whole) {
  return ONE_MARK.test(text.trim().replace("−", "-")) && (whole || text.includes(","));
}

/**
 * @param {string} text
 * @returns {number} NaN if it is no number, or can be read in two ways
 */
export function typedNumber(text) {
  const typed = text.trim().replace("−", "-");
  if (isAmbiguous(typed, false)) {
    return Number.NaN;
  }
  if (PLAIN.test(typed) || BY_SPACES.test(typed)) {
    return Number(typed.replace(/[\s'’]/g, "").replace(",", "."));
  }
  if (BY_COMMAS.test(typed)) {
    return Number(typed.replaceAll(",", ""));
  }
  return BY_POINTS.test(typed) ? Number(typed.replaceAll(".", "").replace(",", ".")) : Number.NaN;
}
