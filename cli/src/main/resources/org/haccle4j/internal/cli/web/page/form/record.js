// A record, or the whole form: an editor for each field.

/** @import { RecordType } from "../../client/description.js" */
/** @import { Editor, MakeEditor, Place } from "./editor.js" */

import { el } from "../dom.js";
import { labelsOf } from "../words.js";
import { Frame, placeIn } from "./frame.js";

/**
 * @param {RecordType} type
 * @param {Place} place
 * @param {MakeEditor} make
 * @returns {Editor}
 */
export function recordEditor({ fields }, place, make) {
  const names = fields.map((field) => field.name);
  // The form's heading already stands above a record that is all of the answer.
  const isAll = !place.parent && fields.length === 1 && fields[0].type.kind === "record";
  const labels = isAll ? [""] : labelsOf(names);
  const editors = fields.map((field, i) => make(field.type, placeIn(place, field.name, labels[i])));
  const parts = el("div", { class: "parts" }, ...editors.map((editor) => editor.node));
  const frame = new Frame(place, "", "group", parts);
  return {
    node: frame.node,
    read(findings) {
      frame.clear();
      return Object.fromEntries(editors.map((editor, i) => [names[i], editor.read(findings)]));
    },
    blame(path, message) {
      const editor = path.length > 0 && editors[names.indexOf(String(path[0]))];
      return editor ? editor.blame(path.slice(1), message) : frame.blame(path, message);
    },
  };
}
