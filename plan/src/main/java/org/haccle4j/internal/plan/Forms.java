package org.haccle4j.internal.plan;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.stage.LoopFate;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.loop.LoopCircuit;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.outline.Outline;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.rewrite.Tiles;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Compilation} that no spec changes. Each form is made when first needed. */
final class Forms {
  final Hir hir;
  final Signature signature;
  final Options options;
  final Limits.Loops mode;
  final List<LoopFate> fates;

  private final IdentityHashMap<Object, Map<Class<?>, Object>> derived = new IdentityHashMap<>();
  private final Map<String, Outline> outlines = new HashMap<>();
  private @Nullable Kernel flat;

  Forms(Hir hir, Options options, Limits.Loops mode, List<LoopFate> fates) {
    this.hir = hir;
    this.signature = hir.signature();
    this.options = options;
    this.mode = mode;
    this.fates = List.copyOf(fates);
  }

  /** Under {@code rolled} the tiles are tiny, so that a small test meets their seams. */
  synchronized Outline outline(Target wanted) {
    Target target = mode == Limits.Loops.ROLLED ? wanted.withTiles(Tiles.TINY) : wanted;
    Outline outline = outlines.get(target.key());
    if (outline == null) {
      outline =
          hir instanceof LoopCircuit rolled
              ? Compiler.outline(rolled, options, target)
              : Compiler.outline(flat(), options, target);
      outlines.put(target.key(), outline);
    }
    return outline;
  }

  /** The whole entry point as one kernel. */
  synchronized Kernel flat() {
    if (flat == null) {
      flat =
          new Kernel(
              hir instanceof LoopCircuit rolled ? Compiler.expand(rolled, options) : (Circuit) hir,
              options);
    }
    return flat;
  }

  /** The source is the HIR or one of the plans. */
  <T> T derived(Object source, Class<T> type, Supplier<T> maker) {
    synchronized (derived) {
      Map<Class<?>, Object> ofSource = derived.computeIfAbsent(source, unused -> new HashMap<>());
      Object known = ofSource.get(type);
      if (known == null) {
        known = maker.get();
        ofSource.put(type, known);
      }
      return type.cast(known);
    }
  }
}
