/** The whole network's day, without and with a run's discounts. */

import { Chart } from "../charts/chart.js";
import { seriesChart, withoutAndWith } from "../charts/series.js";
import { fetchView } from "./views.js";

/** @type {{times: string[], users: import("./views.js").Sides<number[]>}} */
const { times, users } = await fetchView("network", {});
new Chart("network-day").draw(seriesChart("time", times, "users", withoutAndWith(users)));
