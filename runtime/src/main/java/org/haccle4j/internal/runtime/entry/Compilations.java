package org.haccle4j.internal.runtime.entry;

import java.lang.ref.Reference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.harpoon.stage.Staging;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.heap.Headroom;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.Compiler;
import org.haccle4j.internal.plan.engine.Estimator;
import org.haccle4j.internal.runtime.statics.StaticsGuard;
import org.haccle4j.runtime.StagingException;
import org.jspecify.annotations.Nullable;

/**
 * The circuits of one entry point: the shipped one, or those staged for recent sizes. They are kept
 * with their gates, while the heap has room.
 */
public final class Compilations {
  private static final int CACHED_STAGINGS = 32;

  /** One staging's result: a circuit, or a request for more. */
  public sealed interface Step {}

  public record Ready(Compilation compilation, Premises premises) implements Step {}

  private record Wanting(Staging.Open request) implements Step {}

  private final ShippedEntry entry;
  private final @Nullable Estimator estimator;
  private final StaticsGuard guard;

  /** A lock for each staging under way, so that a long one holds up no call at other sizes. */
  private final Map<List<Object>, Object> underWay = new ConcurrentHashMap<>();

  private @Nullable Reference<Map<List<Object>, Step>> cache;

  public Compilations(ShippedEntry entry, StaticsGuard guard) {
    this(entry, null, guard);
  }

  /**
   * The estimator guides {@code auto}, where an entry point is staged here; null for the shipped
   * one.
   */
  public Compilations(ShippedEntry entry, @Nullable Estimator estimator, StaticsGuard guard) {
    this.estimator = estimator;
    this.entry = entry;
    this.guard = guard;
  }

  public Spec spec() {
    return entry.spec();
  }

  /**
   * The circuit for a call, if its premises hold now. Public values are compiled in only where the
   * stager asks for them, so that calls which differ in the others share a circuit.
   *
   * @param known every open length, and the values of all public inputs
   */
  public Compilation at(Sizes known) {
    Ready ready = ready(known);
    guard.require(ready.premises(), entry.boundary().name());
    return ready.compilation();
  }

  /** Checks the premises before others are involved, if they are known without the sizes. */
  public void requirePremises() {
    if (entry instanceof ShippedEntry.Closed closed) {
      guard.require(closed.premises(), entry.boundary().name());
    }
  }

  /** As {@link #at}, for what prices or prints a circuit and does not run it. */
  public Ready ready(Sizes known) {
    if (entry instanceof ShippedEntry.Closed) {
      return (Ready) step(Sizes.NONE);
    }
    Map<String, List<Long>> compiledIn = new HashMap<>();
    while (true) {
      Step step = step(new Sizes(Map.copyOf(known.lengths()), Map.copyOf(compiledIn)));
      if (step instanceof Ready ready) {
        return ready;
      }
      Staging.Open request = ((Wanting) step).request();
      int before = compiledIn.size();
      for (String name : request.publicValues()) {
        List<Long> values = known.publicValues().get(name);
        if (values == null) {
          throw new StagingException(
              entry.boundary().name()
                  + " cannot be staged before the value of "
                  + name
                  + " is known, since that decides the size of its circuit.");
        }
        compiledIn.put(name, values);
      }
      if (compiledIn.size() == before) {
        throw new StagingException(
            entry.boundary().name()
                + " cannot be staged, since no party's input gives the length of "
                + String.join(", ", request.lengths())
                + ". Add @Length to it.");
      }
    }
  }

  private Step step(Sizes sizes) {
    List<Object> key = key(sizes);
    Step known = recalled(key);
    if (known != null) {
      return known;
    }
    Object own = new Object();
    Object lock = Objects.requireNonNullElse(underWay.putIfAbsent(key, own), own);
    try {
      synchronized (lock) {
        Step meanwhile = recalled(key);
        return meanwhile != null ? meanwhile : remember(sizes, make(sizes));
      }
    } finally {
      underWay.remove(key, lock);
    }
  }

  /** No variable holds the cache while a call stages, or it could not be dropped. */
  private synchronized @Nullable Step recalled(List<Object> key) {
    return recent().get(key);
  }

  private Step make(Sizes sizes) {
    return entry instanceof ShippedEntry.Closed closed
        ? new Ready(Compilation.of(closed), closed.premises())
        : stage((ShippedEntry.Open) entry, sizes);
  }

  /** A record's own hash would be linked in the first call. */
  private static List<Object> key(Sizes sizes) {
    return List.of(sizes.lengths(), sizes.publicValues());
  }

  private synchronized Step remember(Sizes sizes, Step step) {
    Map<List<Object>, Step> recent = recent();
    if (recent.size() >= CACHED_STAGINGS) {
      recent.remove(recent.keySet().iterator().next());
    }
    recent.put(key(sizes), step);
    return step;
  }

  private Map<List<Object>, Step> recent() {
    Map<List<Object>, Step> recent = cache == null ? null : cache.get();
    if (recent == null) {
      recent = new LinkedHashMap<>(CACHED_STAGINGS, 1, true);
      cache = Headroom.cache(recent);
    }
    return recent;
  }

  private Step stage(ShippedEntry.Open open, Sizes sizes) {
    Compiler compiler = new Compiler(open.program(), open.boundary(), open.limits());
    Staging staging = compiler.stage(sizes);
    if (staging instanceof Staging.Refused refused) {
      Span span = refused.error().span();
      var failure =
          new StagingException(span.file() + ":" + span.line() + ": " + refused.error().render());
      if (refused.error().equals(Message.OUT_OF_ROOM.at(span, "memory"))) {
        // Unlike any other refusal, it is this JVM's alone, and peers must be told.
        failure.initCause(new Headroom.Exhausted(0));
      }
      throw failure;
    }
    if (staging instanceof Staging.Done done) {
      Function<Options, Compilation> optimizer = options -> compiler.optimize(done, options);
      Compilation compilation =
          Spec.AUTO.equals(open.spec().backend())
              ? Objects.requireNonNullElseGet(estimator, Estimator::shipped)
                  .compile(optimizer, open.options(), open.spec())
              : optimizer.apply(open.options()).withSpec(open.spec());
      // The build has shown the others.
      List<Finding> warnings =
          done.warnings().stream().filter(found -> found.message() == Message.NESTED_JOIN).toList();
      return new Ready(compilation.withWarnings(warnings), done.premises());
    }
    return new Wanting((Staging.Open) staging);
  }
}
