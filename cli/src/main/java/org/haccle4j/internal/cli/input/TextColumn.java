package org.haccle4j.internal.cli.input;

import java.util.function.IntSupplier;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/** Checks the values of one {@code String} in all the rows. */
final class TextColumn {
  private final int declared;
  private final boolean hidesLength;
  private final Shape.Scalar character;
  private final IntSupplier member;

  /** The first value that this member of a group brought. */
  private Datum.@Nullable Text first;

  private int firstsMember;

  /** {@code member} changes where the rows of another member of a group begin. */
  TextColumn(Form form, IntSupplier member) {
    declared = DataKind.items(form).length();
    hidesLength = DataKind.hidesLength(form);
    character = (Shape.Scalar) ((Form.Leaf) DataKind.items(form).element()).shape();
    this.member = member;
  }

  String read(Datum.Text cell) {
    int length = cell.text().length();
    Scalars.checkCharacters(character, cell);
    if (hidesLength) {
      if (length > declared) {
        throw new BadInput(
            cell.place(), "it is longer than its @MaxLength(" + declared + "), and is never cut.");
      }
    } else if (declared != Form.OPEN) {
      Binder.checkLength(declared, length, cell.where());
    } else if (first == null || firstsMember != member.getAsInt()) {
      first = cell;
      firstsMember = member.getAsInt();
    } else if (first.text().length() != length) {
      throw new BadInput(
          cell.place(),
          "its length is not that of "
              + first.place()
              + ". Strings of different lengths need @MaxLength on their parameter or component, which keeps the lengths secret too.");
    }
    return cell.text();
  }
}
