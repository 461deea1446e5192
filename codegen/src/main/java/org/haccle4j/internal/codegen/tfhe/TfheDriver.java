package org.haccle4j.internal.codegen.tfhe;

import org.haccle4j.internal.codegen.fhe.FheDriver;

/** Runs the {@code tfhe} folder. */
public final class TfheDriver extends FheDriver {
  public TfheDriver() {
    super(new TfheBackend(), "TFHE_HOME", "TFHE (github.com/tfhe/tfhe)");
  }

  @Override
  public String description() {
    return "Bootstrapped gates on TFHE; hides one owner's secrets from a semi-honest evaluator.";
  }
}
