package org.haccle4j.internal.codegen.helib;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.haccle4j.internal.codegen.fhe.FheBackend;
import org.haccle4j.internal.codegen.fhe.FheProgram;
import org.haccle4j.internal.codegen.fhe.NoiseModel;
import org.haccle4j.internal.codegen.fhe.Unfit;
import org.haccle4j.internal.codegen.fhe.WordLowering;
import org.haccle4j.internal.codegen.fhe.WordProgram;
import org.haccle4j.internal.hir.bits.BitLowering;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Driver;
import org.haccle4j.internal.plan.engine.EngineKind;
import org.jspecify.annotations.Nullable;

/** BGV modulo a power of two, in whose slots Java's integers wrap round by themselves. */
@AutoService(EngineKind.class)
public final class HelibBackend extends FheBackend {
  /** Each AND is a multiplication in a large ring, so more than this would take hours. */
  private static final int MOST_GATES = 100_000;

  /** NTL holds a modulus in 60 bits. */
  private static final int MOST_PLAINTEXT_BITS = 56;

  private record Lowered(@Nullable WordProgram program, String refusal) {}

  @Override
  public String name() {
    return "helib";
  }

  @Override
  public Optional<Driver> driver() {
    return Optional.of(new HelibDriver());
  }

  @Override
  public WordProgram program(Compilation compilation) throws Unfit {
    Lowered lowered = lowered(compilation);
    if (lowered.program() == null) {
      throw new Unfit(lowered.refusal());
    }
    return lowered.program();
  }

  @Override
  protected Optional<String> whyUnfit(Compilation compilation) {
    Lowered lowered = lowered(compilation);
    return lowered.program() == null ? Optional.of(lowered.refusal()) : Optional.empty();
  }

  @Override
  protected String adapter(FheProgram program) {
    return "bgv";
  }

  @Override
  protected List<String> headers() {
    return List.of("slots.hpp");
  }

  private static Lowered lowered(Compilation compilation) {
    return compilation.derived(Lowered.class, () -> lower(compilation));
  }

  private static Lowered lower(Compilation compilation) {
    try {
      WordLowering words = new WordLowering(compilation.circuit(), compilation.options());
      return new Lowered(
          words.moduloPowerOfTwo(true, MOST_PLAINTEXT_BITS, HelibBackend::noise), "");
    } catch (Unfit asWords) {
      try {
        return new Lowered(
            bits(compilation).moduloPowerOfTwo(true, MOST_PLAINTEXT_BITS, HelibBackend::noise), "");
      } catch (Unfit asBits) {
        return new Lowered(
            null,
            "As words: %s As bits: %s Use tfhe or openfhe, which bootstrap and take any depth."
                .formatted(asWords.reason(), asBits.reason()));
      }
    }
  }

  private static WordLowering bits(Compilation compilation) throws Unfit {
    if (compilation.bits().gateCount() > MOST_GATES) {
      throw new Unfit("It has more than " + MOST_GATES + " gates.");
    }
    Options shallow = new Options(Options.Goal.DEPTH, compilation.options().disabledPasses());
    Circuit circuit = Optimizer.optimize(compilation.circuit(), shallow);
    // The passes may drop a fault that cannot happen, whose bit the roles would still expect.
    if (circuit.canFault() != compilation.circuit().canFault()) {
      circuit = compilation.circuit();
    }
    return WordLowering.ofBits(circuit, BitLowering.lower(circuit, shallow), shallow);
  }

  /** Noise is counted against the first modulus, so each switch to a smaller one uses it up. */
  private static NoiseModel noise(int plaintextBits) {
    return new NoiseModel(
        /* fresh= */ plaintextBits + 20,
        /* product= */ plaintextBits + 18,
        /* keySwitch= */ plaintextBits + 24,
        /* vector= */ plaintextBits + 10,
        /* rescale= */ plaintextBits == 1 ? 0 : plaintextBits / 2 + 2,
        /* margin= */ 15);
  }
}
