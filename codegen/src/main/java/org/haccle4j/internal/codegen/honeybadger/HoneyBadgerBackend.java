package org.haccle4j.internal.codegen.honeybadger;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.codegen.field.FieldBackend;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.EngineKind;

/** Only semi-honest: the engine has no way to input a value, and ours trusts the dealer. */
@AutoService(EngineKind.class)
public final class HoneyBadgerBackend extends FieldBackend {
  private static final int LEAST_PLAYERS = 4;

  @Override
  public String name() {
    return "honeybadger";
  }

  @Override
  public Optional<Driver> driver() {
    return Optional.of(new HoneyBadgerDriver());
  }

  @Override
  public List<Scheme> schemes() {
    return List.of(
        Scheme.shamir(name())
            .tolerating(Corrupt.UNDER_A_THIRD)
            .withPlayers(LEAST_PLAYERS, Integer.MAX_VALUE));
  }

  @Override
  protected List<Source> sources() {
    return List.of(STEPS, EVALUATION, LINKS);
  }
}
