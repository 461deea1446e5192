// Rows that are typed, with buttons to add and remove them unless their number is fixed.

/** @import { ListType, MapType } from "../../client/description.js" */
/** @import { Editor, Findings, MakeEditor, Place } from "./editor.js" */

import { announce, button, el, fill } from "../dom.js";
import { part, rowType } from "../types.js";
import { count } from "../words.js";
import { focusWithin, placeIn } from "./frame.js";

/**
 * @param {ListType | MapType} type
 * @param {Place} place
 * @param {MakeEditor} make
 */
export function typedRows(type, place, make) {
  const isFixed = type.length !== undefined;
  const most = type.length ?? type.maxLength ?? Infinity;
  const noun = nounOf(place);
  /** @type {{editor: Editor, caption: Text, remover: HTMLElement}[]} */
  const rows = [];
  const list = el("div");
  const adder = button(`Add ${noun === "Item" ? "an" : "a"} ${noun.toLowerCase()}`, () =>
    focusWithin(add()),
  );
  const node = el("div", {}, list, !isFixed && adder);

  function add() {
    const within = placeIn({ ...place, depth: place.depth + 1 }, place.name, noun);
    const editor = make(rowType(type), within);
    const remover = button("", () => remove(rows.indexOf(row)), "link");
    const row = { editor, caption: within.caption, remover };
    const box = el("div", { class: "row" }, editor.node, !isFixed && remover);
    rows.push(row);
    list.append(box);
    renumber(rows.length - 1);
    return box;
  }

  /** @param {number} index */
  function remove(index) {
    rows.splice(index, 1);
    list.children[index].remove();
    renumber(index);
    adder.focus();
    if (index < rows.length) focusWithin(list.children[index]);
    announce(`${noun} ${index + 1} removed. ${count(rows.length, noun.toLowerCase())} left.`);
    node.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** @param {number} from */
  function renumber(from) {
    for (let index = from; index < rows.length; index++) {
      rows[index].caption.data = `${noun} ${index + 1}`;
      fill(rows[index].remover, `Remove ${noun.toLowerCase()} ${index + 1}`);
    }
    adder.hidden = rows.length >= most;
  }

  while (rows.length < (type.length ?? Math.min(1, most))) add();

  return {
    node,
    /** @param {Findings} findings */
    read(findings) {
      const values = rows.map((row) => row.editor.read(findings));
      return type.kind === "map" ? values.map((e) => [part(e, "key"), part(e, "value")]) : values;
    },
    /** @param {number} index */
    editorAt: (index) => rows[index]?.editor,
  };
}

/**
 * What a list's elements are called. Those of a list that is itself a row are its columns.
 *
 * @param {Place} place
 */
export function nounOf({ depth, name, parent }) {
  if (depth === 0) return "Row";
  return depth === 1 && parent?.name === name ? "Column" : "Item";
}
