package org.haccle4j.internal.codegen.tfhe;

import com.google.auto.service.AutoService;
import org.haccle4j.internal.codegen.Backend;
import org.haccle4j.internal.codegen.fhe.FheBackend;
import org.haccle4j.internal.codegen.fhe.FheProgram;
import org.haccle4j.internal.codegen.fhe.GateProgram;
import org.haccle4j.internal.plan.Compilation;

/** Bootstrapped gates on the TFHE library. */
@AutoService(Backend.class)
public final class TfheBackend extends FheBackend {
  @Override
  public String name() {
    return "tfhe";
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
