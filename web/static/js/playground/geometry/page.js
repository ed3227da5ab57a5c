/** The geometry: the server cuts the plane for the customers, and says what they do at the point. */

import { changeView, viewed } from "../../address.js";
import { downloadCsv } from "../../csv.js";
import { find } from "../../dom.js";
import { ask, refresher, whenSettled } from "../asking.js";
import { Handle } from "./handle.js";
import { People } from "./people.js";
import { Plane } from "./plane.js";
import { regionRows, showBest, showOutcome } from "./verdict.js";

/** @import {Arrangement, Point, PricePoint} from "./types.js" */

const PAPERS_POINT = { x: 1.25, y: 0.5 };

const root = find("#geometry", HTMLElement);
const refresh = refresher(root, 0, answer);
const rememberSoon = whenSettled(() =>
  changeView({ ...handle.point, customers: people.inAddress }, { replace: true }),
);
const plane = new Plane();
const handle = new Handle(plane, viewedPoint(), afterChange);
const people = new People(() => {
  arrangement = null;
  afterChange();
});

/** @type {Arrangement | null} null while it is not known for the customers as they stand */
let arrangement = null;

/** @returns {Point} */
function viewedPoint() {
  const [x, y] = ["x", "y"].map((name) => Number.parseFloat(viewed(name) ?? ""));
  return Number.isFinite(x + y) ? { x, y } : PAPERS_POINT;
}

function afterChange() {
  refresh();
  rememberSoon();
}

/** @param {AbortSignal} signal */
async function answer(signal) {
  const current = arrangement ?? (await draw(signal));
  /** @type {PricePoint} */
  const point = await ask("point", { customers: people.edited, ...handle.point }, signal);
  plane.showLoads(point.possible_loads);
  people.showChoices(point.customers);
  showOutcome(current, point);
  root.classList.add("staged");
}

/** @param {AbortSignal} signal */
async function draw(signal) {
  /** @type {Arrangement} */
  const drawn = await ask("arrangement", { customers: people.edited }, signal);
  arrangement = drawn;
  plane.draw(drawn);
  handle.show();
  people.show(drawn.lines.map(({ customer }) => customer));
  showBest(drawn, (point) => handle.moveTo(point));
  return drawn;
}

find("#regions-csv", HTMLElement).addEventListener("click", () => {
  if (arrangement) {
    downloadCsv("regions", regionRows(arrangement));
  }
});
refresh();
