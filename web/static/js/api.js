/** Calls to the server's API. A refusal becomes an ApiError with the server's own words. */

export const UNREACHABLE = "Offpeak cannot be reached. Check the connection and try again.";

export class ApiError extends Error {
  /**
   * @param {string} message
   * @param {number} status 0 if no answer came
   */
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

/** @returns {Record<string, string>} what a call that changes something must carry */
export function csrfHeader() {
  const token = document.querySelector('meta[name="csrf-token"]')?.getAttribute("content");
  return token ? { "X-CSRF-Token": token } : {};
}

/**
 * @param {number} status
 * @param {string} body
 * @returns {string} the cause that a refusal gives
 */
export function problemText(status, body) {
  try {
    const problem = JSON.parse(body);
    return problem.detail ?? problem.title;
  } catch {
    return `The server answered with status ${status}.`;
  }
}

/**
 * @template T
 * @param {string} method
 * @param {string} path
 * @param {object} [body] sent as JSON, unless it is a FormData
 * @param {AbortSignal} [signal]
 * @returns {Promise<T>} the answer's JSON, or null if it has no body
 */
export async function send(method, path, body, signal) {
  const isJson = body !== undefined && !(body instanceof FormData);
  const response = await fetch(path, {
    method,
    signal,
    headers: { ...csrfHeader(), ...(isJson ? { "Content-Type": "application/json" } : {}) },
    body: isJson ? JSON.stringify(body) : body,
  }).catch((error) => {
    throw signal?.aborted ? error : new ApiError(UNREACHABLE, 0);
  });
  const text = await response.text();
  if (!response.ok) {
    throw new ApiError(problemText(response.status, text), response.status);
  }
  return JSON.parse(text || "null");
}

/**
 * @template T
 * @param {string} path
 * @param {Record<string, string | number | null | undefined>} [query] empty values are left out
 * @param {AbortSignal} [signal]
 * @returns {Promise<T>}
 */
export function get(path, query = {}, signal = undefined) {
  const address = new URL(path, location.href);
  for (const [name, value] of Object.entries(query)) {
    if (value !== null && value !== undefined) {
      address.searchParams.set(name, String(value));
    }
  }
  return send("GET", address.href, undefined, signal);
}

/**
 * Wraps a task so that a new call aborts the one before, whose answer then never shows.
 * @param {(signal: AbortSignal) => Promise<void>} task
 * @returns {() => Promise<void>}
 */
export function latestOnly(task) {
  let controller = new AbortController();
  return async () => {
    controller.abort();
    controller = new AbortController();
    const { signal } = controller;
    try {
      await task(signal);
    } catch (error) {
      if (!signal.aborted) {
        throw error;
      }
    }
  };
}
