// Shows any value: a record as a list of its parts, and rows as a table.

/** @import { ListType, MapType, RecordType, Type, Value } from "../../client/description.js" */

import { button, el, fill, hint } from "../dom.js";
import { bare, hasParts, hasRows, part, present, rowsOf, rowType } from "../types.js";
import { count, grouped, labelsOf } from "../words.js";
import { isNumeric } from "./numerals.js";
import { absent, showSingle } from "./single.js";

/** @typedef {{heading: string, type: Type, of: (row: Value) => Value}} Column */

const MOST_COLUMNS = 50;
const MORE_ROWS = 200;

/**
 * @param {Type} type
 * @param {Value} value
 * @param {string} label
 * @param {number} firstRows how many rows a table starts with
 */
export function showValue(type, value, label, firstRows = 25) {
  // A browser that translates a page sends its text elsewhere.
  return el("div", { translate: "no" }, show(type, value, label, firstRows));
}

/**
 * @param {Type} outer
 * @param {Value} held
 * @param {string} label
 * @param {number} firstRows
 * @returns {HTMLElement}
 */
function show(outer, held, label, firstRows) {
  const type = bare(outer);
  const value = present(outer, held);
  if (value == null) return absent("None");
  if (type.kind === "record") return showRecord(type, value, firstRows);
  return hasRows(type) ? showRows(type, value, label, firstRows) : showSingle(type, value);
}

/**
 * @param {RecordType} type
 * @param {Value} value
 * @param {number} firstRows
 */
function showRecord(type, value, firstRows) {
  const items = fieldColumns(type).map((field) =>
    el(
      "div",
      { class: hasParts(field.type) && "wide" },
      el("dt", {}, field.heading),
      el("dd", {}, show(field.type, field.of(value), field.heading, firstRows)),
    ),
  );
  return el("dl", {}, ...items);
}

/**
 * @param {ListType | MapType} type
 * @param {Value} value
 * @param {string} label
 * @param {number} firstRows
 */
function showRows(type, value, label, firstRows) {
  const rows = rowsOf(type, value);
  if (rows.length === 0) return absent("No rows");
  const { columns, unseen } = columnsOf(rowType(type), rows);
  const align = (/** @type {Column} */ column) => isNumeric(bare(column.type)) && "numeric";
  const head = el(
    "tr",
    {},
    el("th", { scope: "col" }, "Row"),
    ...columns.map((column) => el("th", { scope: "col", class: align(column) }, column.heading)),
  );
  const body = el("tbody");
  const table = el("table", { "aria-label": label }, el("thead", {}, head), body);
  // The keyboard must be able to scroll a wide table.
  const scroller = el(
    "div",
    { class: "scroller", role: "group", "aria-label": label, tabindex: "0" },
    table,
  );
  // A phone shows no scroll bar, and a number that is cut off looks like a smaller one.
  const sideways = hint("This table is wider than the screen. Scroll it sideways.");
  sideways.hidden = true;
  new ResizeObserver(() =>
    requestAnimationFrame(() => {
      sideways.hidden = scroller.scrollWidth <= scroller.clientWidth + 1;
    }),
  ).observe(scroller);
  const shown = el("span");
  const more = button("Show more rows", () => showMore(MORE_ROWS), "link");

  /** @param {number} number */
  function showMore(number) {
    for (const row of rows.slice(body.rows.length, body.rows.length + number)) {
      const cells = columns.map((column) => {
        const cell = column.of(row);
        const content = cell !== undefined && show(column.type, cell, column.heading, firstRows);
        return el("td", { class: align(column) }, content);
      });
      body.append(el("tr", {}, el("th", { scope: "row" }, `${body.rows.length + 1}`), ...cells));
    }
    fill(shown, `Showing ${grouped(body.rows.length)} of ${count(rows.length, "row")}. `);
    if (body.rows.length < rows.length) return;
    if (document.activeElement === more) scroller.focus({ preventScroll: true });
    more.hidden = true;
  }

  showMore(firstRows);
  return el(
    "div",
    {},
    sideways,
    scroller,
    rows.length > firstRows && hint(shown, more),
    unseen > 0 && hint(`Not shown: ${count(unseen, "more column")}.`),
  );
}

/**
 * @param {Type} type
 * @param {readonly Value[]} rows
 * @returns {{columns: Column[], unseen: number}}
 */
function columnsOf(type, rows) {
  if (type.kind === "record") return { columns: fieldColumns(type), unseen: 0 };
  if (type.kind !== "array" && type.kind !== "set") {
    return { columns: [{ heading: "Value", type, of: (row) => row }], unseen: 0 };
  }
  const width = rows.map((row) => rowsOf(type, row).length).reduce((a, b) => Math.max(a, b));
  const columns = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index) => ({
    heading: `Column ${index + 1}`,
    type: type.element,
    of: (/** @type {Value} */ row) => part(row, index),
  }));
  return { columns, unseen: width - columns.length };
}

/**
 * @param {RecordType} type
 * @returns {Column[]}
 */
function fieldColumns(type) {
  const labels = labelsOf(type.fields.map((field) => field.name));
  return type.fields.map((field, index) => ({
    heading: labels[index],
    type: field.type,
    of: (row) => part(row, field.name),
  }));
}
