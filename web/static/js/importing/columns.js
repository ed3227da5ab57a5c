/** A file's first rows, with a list above each column to say what it is. */

import { element } from "../dom.js";

/**
 * @typedef {object} Preview
 * @property {string} kind
 * @property {string[]} sheets
 * @property {string} sheet
 * @property {string[]} header
 * @property {string[][]} rows
 * @property {{role: string, columns: number[]}[]} roles columns count from 1
 * @property {number[]} hours
 * @property {{role: string, columns: number[]}[]} rivals those that fit a role as well
 * @property {boolean} dated
 * @property {string[]} timezones
 */

/** @type {Record<string, string>} */
const ROLES = {
  customer: "Subscriber",
  time: "Time",
  date: "Date",
  hour: "Hour",
  minute: "Minute",
  end: "End time",
  duration: "Duration",
  cell: "Cell",
  application: "Application",
  contract: "Contract",
  users: "Users",
  utilisation: "Utilisation",
  capacity: "Capacity",
  threshold: "Threshold",
  lat: "Latitude",
  lon: "Longitude",
};

/** What a list offers for the second column of a ratio, such as the samples under a sum. */
const DIVISOR = "/";

/** In a table wider than this, the columns that matter could be out of sight, so they go first. */
const NARROW = 8;

/** @param {string} role */
export function isMeasure(role) {
  return role === "users" || role === "utilisation";
}

/**
 * @param {Preview} preview its roles and rivals follow the user's choices
 * @param {string} name the file's
 * @param {() => void} onChange
 * @returns {HTMLElement[]} any questions, and the table
 */
export function columnTable(preview, name, onChange) {
  const width = Math.max(preview.header.length, preview.rows[0]?.length ?? 0);
  const title = (/** @type {number} */ column) => preview.header[column - 1] || `Column ${column}`;
  const order = shownOrder(preview, width);
  const lists = order.map((column) => roleList(preview, title(column), column));
  const table = element(
    "table",
    {},
    element("thead", {}, row("th", lists), row("th", order.map(title))),
    element(
      "tbody",
      {},
      ...preview.rows.map((fields) =>
        row(
          "td",
          order.map((column) => fields[column - 1]),
        ),
      ),
    ),
  );
  const questions = element("div");
  const show = () => {
    lists.forEach((list, i) => {
      list.value = roleOf(preview, order[i]);
      for (const { cells } of table.rows) {
        cells[i].classList.toggle("used", list.value !== "" || preview.hours.includes(order[i]));
      }
    });
    const doubted = preview.roles.filter(({ role }) =>
      preview.rivals.some((rival) => rival.role === role),
    );
    questions.replaceChildren(...doubted.map((guess) => question(preview, guess, title, changed)));
  };
  /** @param {string} role whose columns the user has now chosen */
  const changed = (role) => {
    preview.rivals = preview.rivals.filter((rival) => rival.role !== role);
    show();
    onChange();
  };
  lists.forEach((list, i) => {
    list.addEventListener("change", () => {
      const role = (list.value || roleOf(preview, order[i])).replace(DIVISOR, "");
      assign(preview, order[i], list.value);
      changed(role);
    });
  });
  show();
  const region = { class: "scroll", tabindex: "0", role: "region" };
  return [questions, element("div", { ...region, "aria-label": `First rows of ${name}` }, table)];
}

/**
 * @param {Preview} preview
 * @param {number} width
 */
function shownOrder(preview, width) {
  const all = Array.from({ length: width }, (_, i) => i + 1);
  const telling = [...preview.roles, ...preview.rivals].flatMap(({ columns }) => columns);
  const later = (/** @type {number} */ column) => Number(!telling.includes(column));
  return width > NARROW ? all.sort((a, b) => later(a) - later(b)) : all;
}

/**
 * @param {Preview} preview
 * @param {number} column
 */
function roleOf(preview, column) {
  const guess = preview.roles.find(({ columns }) => columns.includes(column));
  if (!guess) {
    return "";
  }
  return isMeasure(guess.role) && guess.columns[1] === column ? guess.role + DIVISOR : guess.role;
}

/**
 * @param {Preview} preview
 * @param {Preview["roles"][number]} guess
 * @param {(column: number) => string} title
 * @param {(role: string) => void} onAnswer
 */
function question(preview, guess, title, onAnswer) {
  const candidates = [guess, ...preview.rivals.filter(({ role }) => role === guess.role)];
  const answers = candidates.map(({ columns }) => {
    const button = element(
      "button",
      { type: "button", class: "secondary" },
      columns.map(title).join(" ÷ "),
    );
    button.addEventListener("click", () => {
      guess.columns = columns;
      onAnswer(guess.role);
    });
    return button;
  });
  const wanted =
    guess.role === "users" ? "the mean number of users in a cell" : "the downlink's utilisation";
  return element(
    "div",
    { class: "notice warning question" },
    element("p", {}, `Which column holds ${wanted}?`),
    element("div", { class: "actions" }, ...answers),
  );
}

/**
 * @param {"th" | "td"} tag
 * @param {(Node | string)[]} contents
 */
function row(tag, contents) {
  return element("tr", {}, ...contents.map((content) => element(tag, {}, content)));
}

/**
 * @param {Preview} preview
 * @param {string} title
 * @param {number} column
 */
function roleList(preview, title, column) {
  const offered = Object.keys(ROLES)
    .filter((role) => preview.roles.some((guess) => guess.role === role))
    .filter((role) => !isMeasure(role) || preview.hours.length === 0);
  return element(
    "select",
    { "aria-label": `Role of ${title}` },
    new Option(preview.hours.includes(column) ? "Users" : "Not used", ""),
    ...offered.flatMap((role) => [
      new Option(ROLES[role], role),
      ...(isMeasure(role) ? [new Option(`${ROLES[role]} ÷ this`, role + DIVISOR)] : []),
    ]),
  );
}

/**
 * A role moves to its new column. A cell's id is often in parts, so it gains a column, and so does
 * a figure that is divided.
 * @param {Preview} preview
 * @param {number} column
 * @param {string} chosen
 */
function assign(preview, column, chosen) {
  for (const guess of preview.roles) {
    const others = guess.columns.filter((each) => each !== column);
    if (guess.role + DIVISOR === chosen) {
      guess.columns = [...others.slice(0, 1), column];
    } else if (guess.role === chosen) {
      guess.columns = [...(chosen === "cell" ? others : []), column].sort((a, b) => a - b);
    } else {
      guess.columns = isMeasure(guess.role) && guess.columns[0] === column ? [] : others;
    }
  }
}
