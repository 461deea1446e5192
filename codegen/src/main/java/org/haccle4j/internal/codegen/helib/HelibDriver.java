package org.haccle4j.internal.codegen.helib;

import org.haccle4j.internal.codegen.fhe.FheDriver;

/** Runs the {@code helib} folder. */
public final class HelibDriver extends FheDriver {
  public HelibDriver() {
    super(new HelibBackend(), "HELIB_HOME", "HElib 2.2 or later (github.com/homenc/HElib)");
  }

  @Override
  public String description() {
    return "Packed BGV on HElib; hides one owner's secrets from a semi-honest evaluator.";
  }
}
