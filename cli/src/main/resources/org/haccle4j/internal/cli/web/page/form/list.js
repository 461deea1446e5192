// An array, a set or a map, whose rows are typed or come from a file.

/** @import { ListType, MapType } from "../../client/description.js" */
/** @import { Editor, MakeEditor, Place } from "./editor.js" */

import { fitsTable } from "../../values/read.js";
import { el } from "../dom.js";
import { controlsOf } from "../types.js";
import { Frame } from "./frame.js";
import { rowsHint } from "./hints.js";
import { radios } from "./radios.js";
import { nounOf, typedRows } from "./typed-rows.js";
import { uploadEditor } from "./upload.js";

/** With more controls than this, the file is offered first. */
const MANY_CONTROLS = 60;
const TOO_MANY_TO_TYPE = 2000;

/**
 * @param {ListType | MapType} type
 * @param {Place} place
 * @param {MakeEditor} make
 * @returns {Editor}
 */
export function listEditor(type, place, make) {
  const controls = controlsOf(type);
  const takesFile = !place.inFile && controls > 0 && fitsTable(type);
  const upload = takesFile ? uploadEditor(type, place) : undefined;
  const holder = el("div");
  const ways = radios(["Type it in", "Use a CSV file"], (index) => choose(index === 1));
  const hasChoice = takesFile && controls <= TOO_MANY_TO_TYPE;
  const hint = rowsHint(type, nounOf(place).toLowerCase());
  const frame = new Frame(place, hint, "group", hasChoice && ways.node, holder);
  /** @type {ReturnType<typeof typedRows> | undefined} */
  let typed;
  /** @type {Editor | ReturnType<typeof typedRows>} */
  let chosen;

  /**
   * What was given in the other way stays, for a change of mind.
   *
   * @param {boolean} useFile
   */
  function choose(useFile) {
    if (useFile && upload) {
      chosen = upload;
    } else {
      typed ??= typedRows(type, { ...place, inFile: place.inFile || takesFile }, make);
      chosen = typed;
    }
    ways.inputs[chosen === upload ? 1 : 0].checked = true;
    holder.replaceChildren(chosen.node);
    frame.clear();
  }

  choose(controls > MANY_CONTROLS);

  return {
    node: frame.node,
    read(findings) {
      frame.clear();
      return chosen.read(findings);
    },
    blame(path, message) {
      if (upload && chosen === upload) return upload.blame(path, message);
      const row = typed?.editorAt(Number(path[0]));
      return row ? row.blame(path.slice(1), message) : frame.blame(path, message);
    },
  };
}
