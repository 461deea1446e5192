package org.haccle4j.internal.runtime.remote;

import java.util.HexFormat;
import java.util.List;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.runtime.session.Fingerprint;

/**
 * Stands for what two builds must share before one can read the other's request: the parties, the
 * parameters, the result and the spec. Source lines are no part of it.
 */
final class BoundaryHash {
  private final Fingerprint out = new Fingerprint();

  private BoundaryHash() {}

  static String of(Boundary boundary, Spec spec) {
    BoundaryHash hash = new BoundaryHash();
    hash.out.addAll(boundary.parties().stream().map(Boundary.Role::name).toList());
    hash.out.addAll(spec.terms());
    hash.addAll(boundary.parameters());
    hash.add(boundary.result());
    return HexFormat.of().formatHex(hash.out.hash());
  }

  private void addAll(List<Form.Named> parts) {
    out.add(parts.size());
    for (Form.Named part : parts) {
      out.add(part.name());
      add(part.form());
    }
  }

  private void add(Form form) {
    if (form instanceof Form.Leaf leaf) {
      add(leaf.shape());
      add(leaf.access());
    } else if (form instanceof Form.Sequence sequence) {
      out.add("sequence").add(sequence.length());
      add(sequence.element());
    } else if (form instanceof Form.Compound compound) {
      out.add("compound").add(compound.className());
      out.addAll(form instanceof Form.Adapted adapted ? adapted.constants() : List.of());
      addAll(compound.components());
    } else {
      out.add("nothing");
    }
  }

  private void add(Shape.Leaf leaf) {
    if (leaf instanceof Shape.Scalar scalar) {
      out.add(scalar.type().name()).add(scalar.bits()).add(scalar.signed() ? 1 : 0);
    } else {
      out.add("enum").addAll(((Shape.Ordinal) leaf).constants());
    }
  }

  private void add(Access access) {
    if (access instanceof Access.Owned owned) {
      out.add("owned").add(owned.party());
    } else if (access instanceof Access.Revealed revealed) {
      out.add("revealed").addAll(revealed.parties());
    } else {
      out.add(access instanceof Access.Public ? "public" : "drawn");
    }
  }
}
