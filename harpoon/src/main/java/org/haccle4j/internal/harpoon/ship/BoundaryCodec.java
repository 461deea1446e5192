package org.haccle4j.internal.harpoon.ship;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.haccle4j.internal.harpoon.boundary.Access;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;

/** A boundary as bytes, so that a closed entry point need not ship its tree. */
final class BoundaryCodec {
  private BoundaryCodec() {}

  static void write(Boundary boundary, DataOutputStream out) throws IOException {
    out.writeUTF(boundary.name());
    out.writeUTF(boundary.method().owner());
    out.writeUTF(boundary.method().selector());
    out.writeInt(boundary.parties().size());
    for (Boundary.Role role : boundary.parties()) {
      out.writeUTF(role.name());
      out.writeBoolean(role.each());
    }
    writeParts(boundary.parameters(), out);
    writeForm(boundary.result(), out);
  }

  static Boundary read(DataInputStream in) throws IOException {
    String name = in.readUTF();
    MethodId method = new MethodId(in.readUTF(), in.readUTF());
    List<Boundary.Role> roles =
        readList(in, () -> new Boundary.Role(in.readUTF(), in.readBoolean()));
    return new Boundary(name, method, roles, readParts(in), withHiddenSizes(readForm(in)));
  }

  /** The build has refused the sizes that may not be hidden, so the format need not tell them. */
  private static Form withHiddenSizes(Form result) {
    if (result instanceof Form.Sequence sequence) {
      List<Access> receivers = Viewpoint.accesses(sequence).distinct().toList();
      boolean mayHide =
          !sequence.each() && receivers.size() == 1 && !(receivers.get(0) instanceof Access.Public);
      return new Form.Sequence(
          sequence.type(),
          withHiddenSizes(sequence.element()),
          sequence.length(),
          sequence.each(),
          mayHide);
    }
    if (!(result instanceof Form.Compound compound)
        || (result instanceof Form.Adapted adapted && adapted.adapter().isScalar())) {
      return result;
    }
    List<Form.Named> parts = new ArrayList<>();
    for (Form.Named part : compound.components()) {
      parts.add(new Form.Named(part.name(), withHiddenSizes(part.form()), part.span()));
    }
    return compound.with(List.copyOf(parts));
  }

  /** Whether a reader of the first versions knows all of its forms. */
  static boolean isPlain(Boundary boundary) {
    return isPlain(boundary.result())
        && boundary.parameters().stream().allMatch(part -> isPlain(part.form()));
  }

  private static boolean isPlain(Form form) {
    if (form instanceof Form.Compound compound) {
      return form instanceof Form.Tuple
          && compound.components().stream().allMatch(part -> isPlain(part.form()));
    }
    return !(form instanceof Form.Sequence sequence) || isPlain(sequence.element());
  }

  private static void writeParts(List<Form.Named> parts, DataOutputStream out) throws IOException {
    out.writeInt(parts.size());
    for (Form.Named part : parts) {
      out.writeUTF(part.name());
      writeForm(part.form(), out);
      writeSpan(part.span(), out);
    }
  }

  static void writeSpan(Span span, DataOutputStream out) throws IOException {
    out.writeUTF(span.file());
    for (int place : new int[] {span.line(), span.column(), span.endLine(), span.endColumn()}) {
      out.writeInt(place);
    }
  }

  private static List<Form.Named> readParts(DataInputStream in) throws IOException {
    return readList(in, () -> new Form.Named(in.readUTF(), readForm(in), readSpan(in)));
  }

  static Span readSpan(DataInputStream in) throws IOException {
    return new Span(in.readUTF(), in.readInt(), in.readInt(), in.readInt(), in.readInt());
  }

  private static void writeForm(Form form, DataOutputStream out) throws IOException {
    if (form instanceof Form.Leaf leaf) {
      out.writeByte('L');
      writeType(leaf.type(), out);
      writeLeaf(leaf.shape(), out);
      writeAccess(leaf.access(), out);
    } else if (form instanceof Form.Sequence sequence) {
      out.writeByte('S');
      writeType(sequence.type(), out);
      writeForm(sequence.element(), out);
      out.writeInt(sequence.length());
      out.writeBoolean(sequence.each());
    } else if (form instanceof Form.Tuple tuple) {
      out.writeByte('T');
      out.writeUTF(tuple.type().name());
      writeParts(tuple.components(), out);
    } else if (form instanceof Form.Padded padded) {
      out.writeByte('P');
      writeParts(padded.components(), out);
    } else if (form instanceof Form.Adapted adapted) {
      out.writeByte('A');
      out.writeUTF(adapted.adapter().name());
      writeParts(adapted.components(), out);
      out.writeInt(adapted.constants().size());
      for (int constant : adapted.constants()) {
        out.writeInt(constant);
      }
    } else {
      out.writeByte('N');
    }
  }

  private static Form readForm(DataInputStream in) throws IOException {
    return switch (in.readByte()) {
      case 'L' -> new Form.Leaf(readType(in), readLeaf(in), readAccess(in));
      case 'S' -> new Form.Sequence(readType(in), readForm(in), in.readInt(), in.readBoolean());
      case 'T' -> new Form.Tuple(new Type.ClassType(in.readUTF()), readParts(in));
      case 'P' -> new Form.Padded(readParts(in));
      case 'A' ->
          new Form.Adapted(Adapter.valueOf(in.readUTF()), readParts(in), readList(in, in::readInt));
      case 'N' -> new Form.Nothing();
      default -> throw damaged();
    };
  }

  private static void writeType(Type type, DataOutputStream out) throws IOException {
    if (type instanceof Type.ArrayType array) {
      out.writeByte('A');
      writeType(array.element(), out);
    } else if (type instanceof Type.Primitive primitive) {
      out.writeByte('P');
      out.writeUTF(primitive.name());
    } else {
      out.writeByte('C');
      out.writeUTF(type.text());
    }
  }

  private static Type readType(DataInputStream in) throws IOException {
    return switch (in.readByte()) {
      case 'A' -> new Type.ArrayType(readType(in));
      case 'P' -> Type.Primitive.valueOf(in.readUTF());
      case 'C' -> new Type.ClassType(in.readUTF());
      default -> throw damaged();
    };
  }

  private static void writeLeaf(Shape.Leaf leaf, DataOutputStream out) throws IOException {
    out.writeBoolean(leaf instanceof Shape.Scalar);
    if (leaf instanceof Shape.Scalar scalar) {
      out.writeUTF(scalar.type().name());
      out.writeInt(scalar.bits());
      out.writeBoolean(scalar.signed());
      out.writeBoolean(scalar.boxed());
    } else if (leaf instanceof Shape.Ordinal ordinal) {
      out.writeUTF(ordinal.className());
      writeNames(ordinal.constants(), out);
    }
  }

  private static Shape.Leaf readLeaf(DataInputStream in) throws IOException {
    return in.readBoolean()
        ? new Shape.Scalar(
            ScalarType.valueOf(in.readUTF()), in.readInt(), in.readBoolean(), in.readBoolean())
        : new Shape.Ordinal(in.readUTF(), readNames(in));
  }

  private static void writeAccess(Access access, DataOutputStream out) throws IOException {
    if (access instanceof Access.Owned owned) {
      out.writeByte('o');
      out.writeUTF(owned.party());
    } else if (access instanceof Access.OwnedEach each) {
      out.writeByte('O');
      out.writeUTF(each.group());
    } else if (access instanceof Access.Revealed revealed) {
      out.writeByte('r');
      writeNames(revealed.parties(), out);
    } else if (access instanceof Access.RevealedEach each) {
      out.writeByte('R');
      out.writeUTF(each.group());
    } else {
      out.writeByte(access instanceof Access.Drawn ? 'd' : 'p');
    }
  }

  private static Access readAccess(DataInputStream in) throws IOException {
    return switch (in.readByte()) {
      case 'o' -> new Access.Owned(in.readUTF());
      case 'O' -> new Access.OwnedEach(in.readUTF());
      case 'r' -> new Access.Revealed(readNames(in));
      case 'R' -> new Access.RevealedEach(in.readUTF());
      case 'd' -> new Access.Drawn();
      case 'p' -> new Access.Public();
      default -> throw damaged();
    };
  }

  static void writeNames(Collection<String> names, DataOutputStream out) throws IOException {
    out.writeInt(names.size());
    for (String name : names) {
      out.writeUTF(name);
    }
  }

  static List<String> readNames(DataInputStream in) throws IOException {
    return readList(in, in::readUTF);
  }

  interface Reader<T> {
    T read() throws IOException;
  }

  static <T> List<T> readList(DataInputStream in, Reader<T> element) throws IOException {
    List<T> list = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      list.add(element.read());
    }
    return List.copyOf(list);
  }

  private static IOException damaged() {
    return new IOException("The compiled entry point's signature is damaged.");
  }
}
