package org.haccle4j.internal.codegen.openfhe;

import org.haccle4j.internal.codegen.fhe.FheDriver;

/** Runs the {@code openfhe} folder. */
public final class OpenFheDriver extends FheDriver {
  public OpenFheDriver() {
    super(
        new OpenFheBackend(),
        "OPENFHE_HOME",
        "OpenFHE 1.5 (github.com/openfheorg/openfhe-development)");
  }

  @Override
  public String description() {
    return "BFV or BinFHE's gates on OpenFHE; hides one owner's secrets from a semi-honest evaluator.";
  }
}
