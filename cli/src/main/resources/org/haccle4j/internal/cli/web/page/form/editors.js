// Picks the editor for a type.

/** @import { MakeEditor } from "./editor.js" */

import { bare, hasParts, hasRows } from "../types.js";
import { choiceEditor } from "./choice.js";
import { listEditor } from "./list.js";
import { optionalEditor } from "./optional.js";
import { recordEditor } from "./record.js";
import { textEditor } from "./text.js";

/** @type {MakeEditor} */
export function makeEditor(type, place) {
  if (type.kind === "record") return recordEditor(type, place, makeEditor);
  if (hasRows(type)) return listEditor(type, place, makeEditor);
  if (type.kind === "optional" && (hasParts(type) || type.element.kind === "optional")) {
    return optionalEditor(type, place, makeEditor);
  }
  const { kind } = bare(type);
  return kind === "boolean" || kind === "enum"
    ? choiceEditor(type, place)
    : textEditor(type, place);
}
