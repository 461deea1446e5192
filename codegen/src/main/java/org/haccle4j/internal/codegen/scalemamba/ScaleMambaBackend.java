package org.haccle4j.internal.codegen.scalemamba;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.codegen.field.FieldBackend;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.EngineKind;

/** Shamir sharing with a malicious minority, and abort. */
@AutoService(EngineKind.class)
public final class ScaleMambaBackend extends FieldBackend {
  /** SCALE's memory of 2^20 shares, less what {@code interpreter.mpc} keeps for itself. */
  private static final int MOST_SLOTS = 1_000_000;

  @Override
  public String name() {
    return "scale-mamba";
  }

  @Override
  public Optional<Driver> driver() {
    return Optional.of(new ScaleMambaDriver());
  }

  @Override
  public List<Scheme> schemes() {
    return List.of(Scheme.shamir(name()).malicious());
  }

  @Override
  public Optional<String> ownRefusal(Compilation compilation) {
    int slots = lower(compilation).slots();
    return slots <= MOST_SLOTS
        ? Optional.empty()
        : Optional.of(
            "It holds %d shares at once, and SCALE has room for %d.".formatted(slots, MOST_SLOTS));
  }

  @Override
  protected List<Source> sources() {
    return List.of(
        STEPS,
        new Source(getClass(), "tape.py"),
        new Source(getClass(), "interpreter.mpc"),
        GUARD,
        GUARDING);
  }
}
