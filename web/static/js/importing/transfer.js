/** Sends files, and shows how far the upload and then the server's reading have come. */

import { ApiError, csrfHeader, problemText, UNREACHABLE } from "../api.js";
import { find } from "../dom.js";
import { fixed } from "../format.js";
import { sentence } from "./wording.js";

/** @typedef {(phase: string, share: number | null) => void} OnProgress null if it is not known */

const LINES = "application/x-ndjson";

/** @param {number} bytes */
export function size(bytes) {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${fixed(bytes / 1000 ** power, 1)} ${["bytes", "kB", "MB", "GB"][power]}`;
}

/**
 * Uses XMLHttpRequest, since fetch cannot tell how much it has sent.
 * @template T
 * @param {string} method
 * @param {string} path
 * @param {FormData} form
 * @param {OnProgress} onProgress
 * @param {AbortSignal} signal
 * @returns {Promise<T>}
 */
export function upload(method, path, form, onProgress, signal) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    const lastLine = () => JSON.parse(request.responseText.split("\n").at(-2) ?? "{}");
    request.open(method, path);
    for (const [name, value] of Object.entries({ ...csrfHeader(), Accept: LINES })) {
      request.setRequestHeader(name, value);
    }
    request.upload.onprogress = ({ loaded, total }) =>
      onProgress(`Uploading ${size(loaded)} of ${size(total)}`, loaded / total);
    request.onprogress = () => {
      const line = request.getResponseHeader("Content-Type")?.startsWith(LINES) ? lastLine() : {};
      if (line.phase) {
        onProgress(line.phase, line.progress || null);
      }
    };
    request.onload = () => {
      if (!request.getResponseHeader("Content-Type")?.startsWith(LINES)) {
        reject(refusal(request));
      } else if (lastLine().answer) {
        resolve(lastLine().answer);
      } else {
        reject(new ApiError(lastLine().problem?.detail ?? UNREACHABLE, lastLine().problem?.status));
      }
    };
    request.onerror = () =>
      reject(new ApiError(`${UNREACHABLE} If a file has changed since, choose it again.`, 0));
    request.onabort = () => reject(signal.reason);
    signal.addEventListener("abort", () => request.abort());
    request.send(form);
  });
}

/** @param {XMLHttpRequest} request */
function refusal({ status, responseText }) {
  const tooLarge = "The files are larger than the server, or a proxy before it, takes.";
  return new ApiError(status === 413 ? tooLarge : problemText(status, responseText), status);
}

/** The page's progress bar, with its button to cancel and its place for a refusal. */
export class Transfer {
  #box = find("#transfer", HTMLElement);
  #refusal = find("#refusal", HTMLElement);
  #cancel = find("button", HTMLButtonElement, this.#box);
  #controller = new AbortController();

  #onInterrupt;

  /** @param {() => void} onInterrupt called if a task ends in a way that is worth another try */
  constructor(onInterrupt) {
    this.#onInterrupt = onInterrupt;
    this.#cancel.addEventListener("click", () => {
      this.stop();
      onInterrupt();
    });
  }

  /** Ends what is under way, and clears the refusal. */
  stop() {
    this.#controller.abort();
    this.#box.hidden = true;
    this.#refusal.hidden = true;
  }

  /**
   * Runs a task in the place of any earlier one.
   * @template T
   * @param {string} phase
   * @param {(onProgress: OnProgress, signal: AbortSignal) => Promise<T>} task
   * @param {{final?: boolean}} [how] final for a save, which may be past stopping
   * @returns {Promise<T | null | undefined>} null if it was refused, undefined if it was stopped
   */
  async run(phase, task, { final = false } = {}) {
    this.stop();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    this.#show(phase, null);
    this.#cancel.hidden = final;
    this.#box.hidden = false;
    try {
      return await task((next, share) => this.#show(next, share), signal);
    } catch (error) {
      if (signal.aborted) {
        return undefined;
      }
      if (!(error instanceof ApiError)) {
        throw error;
      }
      this.#refusal.replaceChildren(...sentence(error.message));
      this.#refusal.hidden = false;
      if (error.status !== 400 && !final) {
        this.#onInterrupt();
      }
      return null;
    } finally {
      if (!signal.aborted) {
        this.#box.hidden = true;
      }
    }
  }

  /** @type {OnProgress} */
  #show(phase, share) {
    find("#phase", HTMLElement).textContent = phase;
    const bar = find("progress", HTMLProgressElement, this.#box);
    if (share === null) {
      bar.removeAttribute("value");
    } else {
      bar.value = share;
    }
  }
}
