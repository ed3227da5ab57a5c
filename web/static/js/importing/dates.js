/** The wizard's choice of dates, and the time zone that it proposes. */

import { element, find } from "../dom.js";
import { counted } from "../format.js";

const ALL = "all";
const POOL = "pool";
const WEEKDAYS = {
  "mon-fri": "Working days, Monday to Friday",
  "sat,sun": "Saturdays and Sundays",
};
const WEEKDAY = new Intl.DateTimeFormat("en-US", { weekday: "short", timeZone: "UTC" });

const days = find("#day", HTMLSelectElement);
const from = find("#from", HTMLInputElement);
const until = find("#until", HTMLInputElement);
const timezone = find("#timezone", HTMLInputElement);

let proposed = "";

find("#timezones", HTMLElement).append(
  ...Intl.supportedValuesOf("timeZone").map((zone) => new Option(zone)),
);

/** Whether the chosen dates are kept apart. */
export function areApart() {
  return days.value === ALL || Object.hasOwn(WEEKDAYS, days.value);
}

/**
 * @param {string} kind
 * @param {import("./columns.js").Preview | null} [preview]
 */
export function startFor(kind, preview) {
  const apart = [
    new Option("All whole dates", ALL),
    ...Object.entries(WEEKDAYS).map(([weekdays, label]) => new Option(label, weekdays)),
  ];
  const oneDay =
    kind === "load"
      ? [new Option("The mean of all days", "")]
      : [new Option("The busiest day", ""), new Option("All days, pooled", POOL)];
  days.replaceChildren(
    ...(preview?.dated ? apart : []),
    element("optgroup", { label: "One day" }, ...oneDay),
  );
  from.value = "";
  until.value = "";
  proposeZone(preview?.timezones ?? []);
}

/** @param {string[]} fitting the zones that have the file's offsets */
function proposeZone(fitting) {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zone = fitting.length === 0 || fitting.includes(own) ? own : fitting[0];
  // What the user has typed stays.
  timezone.value = timezone.value === proposed ? zone : timezone.value;
  proposed = zone;
  find("#timezone-help", HTMLElement).textContent =
    fitting.length === 0
      ? `The network's. The file does not say, so your browser's is proposed: ${zone}.`
      : `The network's. The file's times have the offsets of ${zone}.`;
}

/**
 * Lists the dates that a reading has found, and keeps what was chosen.
 * @param {import("./report.js").Report} report
 */
export function offer(report) {
  const chosen = days.value;
  for (const option of days.querySelectorAll(".found")) {
    option.remove();
  }
  for (const { day, customers } of report.days) {
    const count = customers === null ? "" : `: ${counted(customers, "subscriber")}`;
    const label = `${WEEKDAY.format(new Date(day))} ${day}${count}`;
    days.lastElementChild?.append(element("option", { class: "found", value: day }, label));
  }
  days.value = chosen;
}

/** @param {string} dates as `--dates` takes them; nothing for one day */
export function choose(dates) {
  const [first, last] = dates.includes("..") ? dates.split("..") : ["", ""];
  days.value = dates === "" ? "" : ALL;
  from.value = first;
  until.value = last;
}

/** @param {FormData} sent */
export function addTo(sent) {
  if (days.value === POOL) {
    sent.set("pool_days", "true");
  } else if (!areApart()) {
    sent.set("day", days.value);
  } else {
    const ranged = from.value !== "" || until.value !== "";
    sent.set(
      "dates",
      ranged ? `${from.value || "1980-01-01"}..${until.value || "2099-12-31"}` : ALL,
    );
    sent.set("weekdays", days.value);
  }
}
