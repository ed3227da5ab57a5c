/** The ground that each cell serves on a map: what is nearer to it than to any other, and not far. */

/** @typedef {[number, number]} Point */

const CORNERS = 16;

/** A tile reaches this many times the usual distance between neighbours. */
const REACH = 0.9;

/**
 * @param {Point[]} sites
 * @returns {Point[][]} an outline for each
 */
export function tiles(sites) {
  const gaps = sites.map((site) =>
    sites.reduce((least, other) => Math.min(least, distance(site, other) || Infinity), Infinity),
  );
  const known = gaps.filter(Number.isFinite).sort((a, b) => a - b);
  const radius = REACH * (known[Math.floor(0.75 * known.length)] ?? 1);
  const apart = spreadSectors(sites, radius / 1000);
  return apart.map((site) =>
    apart
      .filter((other) => other !== site && distance(site, other) < 2 * radius)
      .reduce(
        (outline, other) => nearerTo(site, other, outline),
        Array.from({ length: CORNERS }, (_, i) => around(site, radius, i / CORNERS)),
      ),
  );
}

/**
 * Cells on one mast move a hair apart, so that each gets a wedge.
 * @param {Point[]} sites
 * @param {number} hair
 */
function spreadSectors(sites, hair) {
  /** @type {Map<string, number[]>} */
  const masts = new Map();
  sites.forEach((site, i) => {
    masts.set(String(site), [...(masts.get(String(site)) ?? []), i]);
  });
  return sites.map((site, i) => {
    const sectors = masts.get(String(site)) ?? [i];
    return around(site, hair, sectors.indexOf(i) / sectors.length);
  });
}

/**
 * @param {Point} site
 * @param {Point} other
 * @param {Point[]} outline
 * @returns {Point[]} the part of a convex outline that is nearer to the site
 */
function nearerTo(site, other, outline) {
  const lead = outline.map((point) => distance(point, other) ** 2 - distance(point, site) ** 2);
  return outline.flatMap(([x, y], i) => {
    const next = (i + 1) % outline.length;
    const share = lead[i] / (lead[i] - lead[next]);
    /** @type {Point[]} */
    const kept = lead[i] >= 0 ? [[x, y]] : [];
    if (lead[i] >= 0 !== lead[next] >= 0) {
      kept.push([x + share * (outline[next][0] - x), y + share * (outline[next][1] - y)]);
    }
    return kept;
  });
}

/**
 * @param {Point} centre
 * @param {number} radius
 * @param {number} turn from 0 to 1
 * @returns {Point}
 */
function around([x, y], radius, turn) {
  return [x + radius * Math.sin(2 * Math.PI * turn), y + radius * Math.cos(2 * Math.PI * turn)];
}

/**
 * @param {Point} one
 * @param {Point} other
 */
function distance(one, other) {
  return Math.sqrt((one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2);
}
