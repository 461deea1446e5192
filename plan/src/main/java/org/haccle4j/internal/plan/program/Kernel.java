package org.haccle4j.internal.plan.program;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.haccle4j.internal.hir.bits.BitCircuit;
import org.haccle4j.internal.hir.bits.BitLowering;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.pass.Options;
import org.jspecify.annotations.Nullable;

/** A scalar circuit, which is lowered to gates once. Safe for several threads. */
public final class Kernel {
  private final Circuit circuit;
  private final Options options;
  private final Map<Object, Object> forms = new HashMap<>();
  private @Nullable BitCircuit bits;

  /** The circuit is optimised already. Of its inputs and outputs only the widths count. */
  public Kernel(Circuit circuit, Options options) {
    this.circuit = circuit;
    this.options = options;
  }

  public Circuit circuit() {
    return circuit;
  }

  public synchronized BitCircuit bits() {
    if (bits == null) {
      bits = BitLowering.lower(circuit, options);
    }
    return bits;
  }

  /** What the maker makes of the gates, such as an order. It is made once, and goes with them. */
  public synchronized <T> T form(Class<T> type, Function<BitCircuit, T> maker) {
    Object form = forms.get(maker);
    if (form == null) {
      form = maker.apply(bits());
      forms.put(maker, form);
    }
    return type.cast(form);
  }
}
