/** The painted schedule in the address's fragment, so that a link or a reload brings it back. */

import { toast } from "../../dom.js";

/** @import {Painting} from "./painting.js" */

const PREFIX = "#paint=";
let writes = 0;

/**
 * @param {Painting} painting
 * @param {boolean} evenBlank where an address without a schedule would mean a run's
 */
export async function writeLink(painting, evenBlank) {
  const write = ++writes;
  const fragment = painting.isBlank && !evenBlank ? "" : PREFIX + (await pack(painting.layers));
  if (write === writes && fragment !== location.hash) {
    history.replaceState(null, "", location.pathname + location.search + fragment);
  }
}

/** Whether the address holds a schedule. */
export function hasLink() {
  return location.hash.startsWith(PREFIX);
}

/** @param {Painting} painting takes the address's schedule, if it fits */
export async function readLink(painting) {
  if (!hasLink()) {
    return;
  }
  try {
    const layers = await unpack(location.hash.slice(PREFIX.length));
    painting.layers = painting.blank.map((blank) => {
      const { percent } =
        layers.find((l) => l.application === blank.application && l.contract === blank.contract) ??
        blank;
      if (percent.length !== blank.percent.length) {
        throw new RangeError("another grid");
      }
      return { ...blank, percent: percent.map((value) => Math.max(0, Number(value) || 0)) };
    });
  } catch {
    toast("The link's schedule is cut short or was painted on another grid, so it is left out.");
  }
}

/** @param {import("./types.js").Layer[]} layers */
async function pack(layers) {
  const packed = new Blob([JSON.stringify(layers)])
    .stream()
    .pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/**
 * @param {string} text
 * @returns {Promise<import("./types.js").Layer[]>}
 */
function unpack(text) {
  const bytes = Uint8Array.from(atob(decodeURIComponent(text)), (letter) => letter.charCodeAt(0));
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(unpacked).json();
}
