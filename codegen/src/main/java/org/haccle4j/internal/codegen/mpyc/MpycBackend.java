package org.haccle4j.internal.codegen.mpyc;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.codegen.field.FieldBackend;
import org.haccle4j.internal.hir.protocol.Scheme;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.EngineKind;

/** Shamir sharing with a semi-honest minority. */
@AutoService(EngineKind.class)
public final class MpycBackend extends FieldBackend {
  @Override
  public String name() {
    return "mpyc";
  }

  @Override
  public Optional<Driver> driver() {
    return Optional.of(new MpycDriver());
  }

  @Override
  public List<Scheme> schemes() {
    return List.of(Scheme.shamir(name()));
  }

  @Override
  protected List<Source> sources() {
    return List.of(STEPS, EVALUATION);
  }
}
