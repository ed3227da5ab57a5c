/** The backtest's charts: each date without and with discounts, and beside the rules. */

import { Chart } from "../charts/chart.js";
import { seriesChart, withoutAndWith } from "../charts/series.js";
import { fetchView } from "./views.js";

/**
 * @typedef {object} DateView
 * @property {string} date
 * @property {{without: number, with: number}} overload
 * @property {number} relief
 * @property {number} off_peak_relief
 * @property {number} load_rule_relief
 */

/** @type {DateView[]} */
const days = await fetchView("dates", {});
const dates = days.map(({ date }) => date);

Chart.ifPresent("dates-overload")?.draw(
  seriesChart(
    "date",
    dates,
    "overload",
    withoutAndWith({
      without: days.map(({ overload }) => overload.without),
      with: days.map(({ overload }) => overload.with),
    }),
  ),
);
Chart.ifPresent("dates-relief")?.draw(
  seriesChart("date", dates, "relief", [
    { name: "This run", values: days.map((day) => day.relief), tone: "with" },
    { name: "Off-peak", values: days.map((day) => day.off_peak_relief), tone: "without" },
    { name: "Load rule", values: days.map((day) => day.load_rule_relief), tone: "background-load" },
  ]),
);
