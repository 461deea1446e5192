package org.haccle4j.internal.runtime.session;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.stream.IntStream;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Shape;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.jspecify.annotations.Nullable;

/** SHA-256 of a sequence of values, in which no two sequences have the same bytes. */
public final class Fingerprint {
  private record OfCircuit(Fingerprint fingerprint) {}

  private final MessageDigest digest = Blocks.sha256();
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);
  private byte @Nullable [] hash;

  /**
   * Of all that decides a run: the gates, and who supplies and receives what. Not of source lines.
   */
  public static byte[] of(Compilation compilation) {
    return compilation
        .derived(OfCircuit.class, () -> new OfCircuit(new Fingerprint().add(compilation)))
        .fingerprint()
        .hash();
  }

  private Fingerprint add(Compilation compilation) {
    Circuit circuit = compilation.circuit();
    addAll(circuit.parties()).add(circuit.inputs().size()).add(circuit.outputs().size());
    circuit.inputs().forEach(input -> add(input.path(), input.leaf()).add(input.supplier()));
    circuit
        .outputs()
        .forEach(output -> add(output.path(), output.leaf()).addAll(output.receivers()));
    BitCircuit bits = compilation.bits();
    add(bits.gateCount()).add(bits.outputBits());
    for (int gate = 0; gate < bits.gateCount(); gate++) {
      BitCircuit.Kind kind = bits.kind(gate);
      // Wires are not negative, which leaves each one's sign bit for the kind.
      int left = kind == BitCircuit.Kind.AND ? ~bits.left(gate) : bits.left(gate);
      int right = kind == BitCircuit.Kind.INV ? ~bits.right(gate) : bits.right(gate);
      add(((long) left << Integer.SIZE) | Integer.toUnsignedLong(right));
    }
    IntStream.range(0, bits.outputBits()).forEach(bit -> add(bits.output(bit)));
    return this;
  }

  private Fingerprint add(String path, Shape.Leaf leaf) {
    add(path).add(leaf.bits());
    return leaf instanceof Shape.Scalar scalar
        ? add(scalar.type().name()).add(scalar.signed() ? 1 : 0)
        : add("enum").addAll(((Shape.Ordinal) leaf).constants());
  }

  public Fingerprint add(long number) {
    if (!buffer.hasRemaining()) {
      drain();
    }
    buffer.putLong(number);
    return this;
  }

  public Fingerprint add(String text) {
    add(text.length());
    text.chars().forEach(this::add);
    return this;
  }

  /** Strings or boxed integers. */
  public Fingerprint addAll(Collection<?> values) {
    add(values.size());
    values.forEach(value -> add(value.toString()));
    return this;
  }

  public synchronized byte[] hash() {
    if (hash == null) {
      drain();
      hash = digest.digest();
    }
    return hash;
  }

  private void drain() {
    digest.update(buffer.flip());
    buffer.clear();
  }
}
