package org.haccle4j.internal.codegen.tfhe;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.haccle4j.internal.codegen.fhe.FheBackend;
import org.haccle4j.internal.codegen.fhe.FheProgram;
import org.haccle4j.internal.codegen.fhe.GateProgram;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.EngineKind;

/** Bootstrapped gates on the TFHE library. */
@AutoService(EngineKind.class)
public final class TfheBackend extends FheBackend {
  @Override
  public String name() {
    return "tfhe";
  }

  @Override
  public Optional<Driver> driver() {
    return Optional.of(new TfheDriver());
  }

  @Override
  public boolean takesGates() {
    return true;
  }

  @Override
  public FheProgram program(Compilation compilation) {
    return GateProgram.of(compilation);
  }

  @Override
  protected String adapter(FheProgram program) {
    return "tfhe";
  }
}
