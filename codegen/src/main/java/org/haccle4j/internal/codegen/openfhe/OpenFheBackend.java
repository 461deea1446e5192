package org.haccle4j.internal.codegen.openfhe;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.haccle4j.internal.codegen.fhe.FheBackend;
import org.haccle4j.internal.codegen.fhe.FheProgram;
import org.haccle4j.internal.codegen.fhe.GateProgram;
import org.haccle4j.internal.codegen.fhe.NoiseModel;
import org.haccle4j.internal.codegen.fhe.Unfit;
import org.haccle4j.internal.codegen.fhe.WordLowering;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.EngineKind;

/** Takes the first form that is exact: packed BFV, BFV with one value a ciphertext, or gates. */
@AutoService(EngineKind.class)
public final class OpenFheBackend extends FheBackend {
  /** A product has 60 spare bits, for the plaintext modulus times the root of the dimension. */
  private static final int MOST_PLAINTEXT_BITS = 48;

  private record Lowered(FheProgram program) {}

  @Override
  public String name() {
    return "openfhe";
  }

  @Override
  public Optional<Driver> driver() {
    return Optional.of(new OpenFheDriver());
  }

  @Override
  public FheProgram program(Compilation compilation) {
    return compilation.derived(Lowered.class, () -> new Lowered(lower(compilation))).program();
  }

  @Override
  protected String adapter(FheProgram program) {
    return program instanceof GateProgram ? "binfhe" : "bfv";
  }

  private static FheProgram lower(Compilation compilation) {
    try {
      WordLowering words = new WordLowering(compilation.circuit(), compilation.options());
      try {
        return words.moduloPrime(MOST_PLAINTEXT_BITS, OpenFheBackend::noise);
      } catch (Unfit wraps) {
        return words.moduloPowerOfTwo(false, MOST_PLAINTEXT_BITS, OpenFheBackend::noise);
      }
    } catch (Unfit asWords) {
      return GateProgram.of(compilation);
    }
  }

  /** A key switch splits a ciphertext into digits of 60 bits, which sets the floor. */
  private static NoiseModel noise(int plaintextBits) {
    return new NoiseModel(
        /* fresh= */ 10,
        /* product= */ plaintextBits + 18,
        /* keySwitch= */ 74,
        /* vector= */ plaintextBits + 10,
        /* rescale= */ 0,
        /* margin= */ plaintextBits + 8);
  }
}
