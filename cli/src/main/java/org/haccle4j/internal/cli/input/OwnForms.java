package org.haccle4j.internal.cli.input;

import java.util.List;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;

/** The form of what one caller supplies of a parameter: its own element, and its own components. */
final class OwnForms {
  private final Viewpoint caller;

  private OwnForms(Viewpoint caller) {
    this.caller = caller;
  }

  static Form of(Form parameter, Viewpoint caller) {
    return new OwnForms(caller).own(parameter, Viewpoint.OUTSIDE);
  }

  private Form own(Form form, int element) {
    if (form instanceof Form.Sequence sequence) {
      int own = caller.ownElement(sequence);
      return own >= 0
          ? own(sequence.element(), own)
          : new Form.Sequence(
              sequence.type(),
              own(sequence.element(), element),
              sequence.length(),
              sequence.each());
    }
    if (!(form instanceof Form.Compound compound) || caller.holdsAll(form, element)) {
      return form;
    }
    List<Form.Named> parts =
        compound.components().stream()
            .filter(part -> caller.holdsAny(part.form(), element))
            .map(part -> new Form.Named(part.name(), own(part.form(), element), part.span()))
            .toList();
    // What one party holds of the keys need not differ, so that is a list.
    return switch (DataKind.of(form)) {
      case SET -> parts.get(0).form();
      case MAP ->
          isKeyed(DataKind.items(form).element(), element)
              ? compound.with(parts)
              : parts.get(0).form();
      case RECORD ->
          form instanceof Form.Adapted entry && !isKeyed(entry, element)
              ? new Form.Tuple(entry.adapter().type(), parts)
              : compound.with(parts);
      default -> compound.with(parts);
    };
  }

  private boolean isKeyed(Form entry, int element) {
    List<Form.Named> parts = ((Form.Compound) entry).components();
    return caller.holdsAll(parts.get(0).form(), element)
        && caller.holdsAny(parts.get(1).form(), element);
  }
}
