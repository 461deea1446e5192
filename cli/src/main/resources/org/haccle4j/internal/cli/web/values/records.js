// Reads a record from each row, by the header's names.

import { Cells } from "./cells.js";
import { collect } from "./collections.js";
import { asPresent, hasMaxLength, isList, present } from "./kinds.js";
import { keyOf } from "./names.js";
import { dataOf } from "./selection.js";
import { sample, upTo } from "./sheet.js";
import { problem, quoted } from "./stop.js";

/** @import { ListType, RecordType, Type, Value } from "../client/description.js" */
/** @import { Row } from "./rows.js" */
/** @import { Taken } from "./selection.js" */
/** @import { Sheet } from "./sheet.js" */
/** @import { Entries } from "./table.js" */

/** @typedef {Taken & { path: string, cells?: Cells }} Leaf */
/**
 * @typedef {{ leaves: Leaf[], read: (row: Row) => Value }} Part the cells that it takes, and how
 */

/** Where a record's components stand, if one row is the header. */
export class RecordColumns {
  /** @type {string[]} */ missing = [];
  /** @type {string[]} */ repeated = [];
  /** @type {Set<number>} */ #used = new Set();

  /**
   * @param {Sheet} sheet
   * @param {number} index of the header among the sheet's rows; -1 for none
   * @param {Type} record
   * @param {Map<string, number>} [chosen] only for a map's entry: the columns that no heading need name
   */
  constructor(sheet, index, record, chosen) {
    this.sheet = sheet;
    this.index = index;
    this.chosen = chosen;
    this.headings = sheet.rows[index]?.cells ?? [];
    this.keys = this.headings.map(keyOf);
    this.whole = this.#part(record, "");
  }

  /**
   * The first row that names every component is the header. Else this gives the closest.
   * @param {Sheet} sheet
   * @param {Type} record
   * @param {Map<string, number>} [chosen]
   */
  static find(sheet, record, chosen) {
    const { statedHeader } = sheet;
    if (statedHeader !== undefined) return new RecordColumns(sheet, statedHeader, record, chosen);
    let closest = new RecordColumns(sheet, 0, record, chosen);
    for (let index = 1; index < sheet.rows.length && closest.missing.length > 0; index++) {
      const candidate = new RecordColumns(sheet, index, record, chosen);
      if (candidate.missing.length < closest.missing.length) closest = candidate;
    }
    return closest;
  }

  /** @returns {Entries} */
  read() {
    const row = this.sheet.rows[this.index]?.number;
    if (this.missing.length > 0) {
      const found = row ? ` Row ${row} has ${sample(this.headings)}.` : "";
      const needed =
        this.missing.length > 1 ? "columns with the headings" : "a column with the heading";
      throw problem(`The file needs ${needed} ${this.missing.map(quoted).join(", ")}.${found}`, {
        row,
      });
    }
    if (this.repeated.length > 0)
      throw problem(`Row ${row} has the heading ${quoted(this.repeated[0])} twice.`, { row });
    const { leaves } = this.whole;
    const data = dataOf(
      this.sheet.below(this.index).withoutRepeatedHeaders(),
      [...leaves].sort((a, b) => a.column - b.column),
    );
    // The elements of an array are read as one column.
    /** @type {Map<string, Leaf[]>} */
    const groups = new Map();
    for (const leaf of leaves) {
      const name = leaf.path.replace(/\[\d+\]/g, "");
      groups.set(name, [...(groups.get(name) ?? []), leaf]);
    }
    for (const group of groups.values()) {
      const cells = new Cells(
        data,
        group[0].type,
        group.map((leaf) => leaf.column),
      );
      for (const leaf of group) leaf.cells = cells;
    }
    return {
      values: data.rows.map(this.whole.read),
      placeOf: (index) => `row ${data.rows[index].number}`,
    };
  }

  /**
   * A nested record has the columns `path.name`, and an array `path[0]` and so on.
   * @param {Type} type
   * @param {string} path
   * @returns {Part}
   */
  #part(type, path) {
    const held = present(type);
    if (held.kind !== "record" && !isList(held)) return this.#cell(type, path);
    const part = held.kind === "record" ? this.#record(held, path) : this.#array(held, path);
    if (type.kind !== "optional") return part;
    for (const leaf of part.leaves) leaf.mayBeEmpty = true;
    return {
      leaves: part.leaves,
      read: (row) => (isEmpty(part, row) ? null : asPresent(type, part.read(row))),
    };
  }

  /** @param {RecordType} type @param {string} path @returns {Part} */
  #record({ fields }, path) {
    const parts = fields.map((field) =>
      this.#part(field.type, path ? `${path}.${field.name}` : field.name),
    );
    return {
      leaves: parts.flatMap((part) => part.leaves),
      read: (row) => Object.fromEntries(fields.map((field, i) => [field.name, parts[i].read(row)])),
    };
  }

  /**
   * With a `@MaxLength`, it ends at its last element that is not empty.
   * @param {ListType} type
   * @param {string} path
   * @returns {Part}
   */
  #array(type, path) {
    const has = (/** @type {number} */ index) =>
      this.keys.includes(keyOf(`${path}[${index}]`)) ||
      this.headings.some((heading) => heading.startsWith(`${path}[${index}]`));
    const first = has(0) || !has(1) ? 0 : 1;
    /** @type {Part[]} */
    const elements = [];
    do elements.push(this.#part(type.element, `${path}[${first + elements.length}]`));
    while (has(first + elements.length));
    const leaves = elements.flatMap((element) => element.leaves);
    for (const leaf of leaves) leaf.mayBeEmpty ||= hasMaxLength(type);
    const read = (/** @type {Row} */ row) => {
      let size = elements.length;
      while (hasMaxLength(type) && size > 0 && isEmpty(elements[size - 1], row)) size--;
      const values = elements.slice(0, size).map((element) => element.read(row));
      return collect(
        type,
        values,
        `In row ${row.number}, ${path}`,
        (index) => `${path}[${first + index}]`,
      );
    };
    return { leaves, read };
  }

  /** @param {Type} type @param {string} path @returns {Part} */
  #cell(type, path) {
    const chosen = this.chosen?.get(path);
    let columns = chosen === undefined ? this.#headed(path) : [chosen];
    if (columns.length === 0 && this.chosen && /^(key|value)\.(?!key$|value$)/.test(path)) {
      columns = this.#headed(path.slice(path.indexOf(".") + 1));
    }
    const [column] = columns;
    if (columns.length > 1) this.repeated.push(path);
    else if (columns.length === 0 || (this.chosen && this.#used.has(column)))
      this.missing.push(path);
    else this.#used.add(column);
    /** @type {Leaf} */
    const leaf = { column, type, path, mayBeEmpty: type.kind === "optional" };
    return { leaves: [leaf], read: (row) => leaf.cells?.value(row, column) };
  }

  /** @param {string} path */
  #headed(path) {
    const isExact = this.headings.includes(path);
    const [names, name] = isExact ? [this.headings, path] : [this.keys, keyOf(path)];
    return names.includes(name)
      ? upTo(names.length).filter((column) => names[column] === name)
      : [];
  }
}

/** @param {Part} part @param {Row} row */
function isEmpty(part, row) {
  return part.leaves.every((leaf) => leaf.cells?.isEmpty(row, leaf.column));
}
