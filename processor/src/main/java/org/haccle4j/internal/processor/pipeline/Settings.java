package org.haccle4j.internal.processor.pipeline;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.haccle4j.internal.codegen.Backend;
import org.haccle4j.internal.codegen.Backends;
import org.haccle4j.internal.codegen.cost.BadCostModel;
import org.haccle4j.internal.codegen.cost.CostModels;
import org.haccle4j.internal.codegen.fhe.WordLowering;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.finding.Spelling;
import org.haccle4j.internal.harpoon.stage.Limits;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.hir.bits.BitLowering;
import org.haccle4j.internal.hir.pass.Optimizer;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.place.Target;
import org.haccle4j.internal.processor.spec.SpecFile;
import org.jspecify.annotations.Nullable;

/**
 * The {@code -Ahaccle.*} options.
 *
 * @param backends those that were asked for; null for all that fit
 * @param specFile null if it has errors; then nothing is compiled, lest it run under a weaker spec
 * @param sizes these override the spec file's
 * @param maxAndGates {@link #NO_BUDGET} if there is none
 * @param costs read when they are first needed
 * @param undeclared the options that name a file which the build tool does not know to be an input
 */
public record Settings(
    @Nullable List<String> backends,
    Options optimizer,
    Limits limits,
    @Nullable SpecFile specFile,
    Map<String, Integer> sizes,
    long maxAndGates,
    Supplier<CostModels> costs,
    List<String> undeclared) {
  public static final String PREFIX = "haccle.";

  public static final long NO_BUDGET = Long.MAX_VALUE;

  /** Stands for the facade and what it loads, which every build writes. */
  public static final String JVM = "jvm";

  private static final Span NOWHERE = new Span("", 0, 0, 0, 0);

  private static final List<String> KEYS =
      List.of(
          "backends",
          "optimize",
          "maxSteps",
          "maxDepth",
          "loops",
          "disable",
          "spec",
          "sizes",
          "maxAndGates",
          "costs",
          "declared");

  private static final List<String> FILE_KEYS = List.of("spec", "costs");

  /** Reports each wrong option and goes on with its default. */
  public static Settings parse(Map<String, String> options, Consumer<Finding> report) {
    Consumer<String> complain = text -> report.accept(Message.BAD_OPTION.at(NOWHERE, text));
    Parser parser = new Parser(options, complain);
    new TreeSet<>(options.keySet())
        .stream()
            .filter(key -> key.startsWith(PREFIX))
            .forEach(
                key ->
                    parser.known(
                        key, "an option", KEYS.stream().map(name -> PREFIX + name).toList()));
    return new Settings(
        parser.list("backends", "a back end", Settings::backendNames).orElse(null),
        new Options(
            parser.goal(),
            Set.copyOf(parser.list("disable", "a pass", Settings::passNames).orElse(List.of()))),
        new Limits(
            parser.number("maxSteps", Limits.DEFAULT.maxSteps(), Long.MAX_VALUE),
            (int) parser.number("maxDepth", Limits.DEFAULT.maxDepth(), Integer.MAX_VALUE),
            parser.loops()),
        options.containsKey(PREFIX + "spec")
            ? parser.value("spec").flatMap(file -> SpecFile.read(file, report)).orElse(null)
            : SpecFile.NONE,
        parser.sizes(),
        parser.number("maxAndGates", NO_BUDGET, NO_BUDGET),
        parser.costs(),
        parser.undeclared());
  }

  public static List<String> optionNames() {
    return KEYS.stream().map(key -> PREFIX + key).toList();
  }

  /** Empty if the spec file has errors. */
  public Optional<Spec> specOf(String entryPoint) {
    if (specFile == null) {
      return Optional.empty();
    }
    Spec spec = specFile.specOf(entryPoint);
    Map<String, Integer> all = new HashMap<>(spec.sizes());
    all.putAll(sizes);
    return Optional.of(spec.withSizes(all));
  }

  /** Whether the build writes anything but the facade and what it loads. */
  public boolean writesArtifacts() {
    return backends == null || !backends.stream().allMatch(JVM::equals);
  }

  private static List<String> backendNames() {
    return Stream.concat(Stream.of(JVM), Backends.all().stream().map(Backend::name)).toList();
  }

  private static List<String> passNames() {
    return Stream.of(
            Optimizer.passNames(),
            Target.PASS_NAMES,
            BitLowering.techniqueNames(),
            WordLowering.techniqueNames())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private record Parser(Map<String, String> options, Consumer<String> complain) {
    Optional<String> value(String key) {
      if (!options.containsKey(PREFIX + key)) {
        return Optional.empty();
      }
      String value = options.get(PREFIX + key);
      if (value == null || value.isBlank()) {
        complain.accept("-A" + PREFIX + key + " needs a value, after an equals sign.");
        return Optional.empty();
      }
      return Optional.of(value.strip());
    }

    Optional<List<String>> list(String key, String what, Supplier<List<String>> choices) {
      return value(key)
          .map(
              text ->
                  Arrays.stream(text.split(",", -1))
                      .map(String::strip)
                      .distinct()
                      .filter(name -> known(name, what, choices.get()))
                      .toList());
    }

    Map<String, Integer> sizes() {
      Map<String, Integer> sizes = new HashMap<>();
      for (String item : value("sizes").map(text -> text.split(",", -1)).orElse(new String[0])) {
        String[] parts = item.strip().split("=", -1);
        if (parts.length == 2 && !parts[0].isEmpty() && parts[1].matches("[0-9]{1,9}")) {
          sizes.put(parts[0], Integer.parseInt(parts[1]));
        } else {
          complain.accept("A size is written as bids=100, not as \"" + item + "\".");
        }
      }
      return sizes;
    }

    Supplier<CostModels> costs() {
      String[] files = value("costs").map(text -> text.split(",", -1)).orElse(null);
      try {
        CostModels models = files == null ? null : CostModels.withFiles(List.of(files));
        return models == null ? CostModels::shipped : () -> models;
      } catch (BadCostModel bad) {
        complain.accept(String.valueOf(bad.getMessage()));
        return CostModels::shipped;
      }
    }

    List<String> undeclared() {
      List<String> declared =
          list("declared", "an option that names a file", () -> FILE_KEYS).orElse(List.of());
      return FILE_KEYS.stream()
          .filter(key -> options.containsKey(PREFIX + key) && !declared.contains(key))
          .toList();
    }

    Options.Goal goal() {
      return value("optimize")
          .filter(goal -> known(goal, "a goal of -Ahaccle.optimize", List.of("size", "depth")))
          .map(goal -> Options.Goal.valueOf(goal.toUpperCase(Locale.ROOT)))
          .orElse(Options.DEFAULT.goal());
    }

    Limits.Loops loops() {
      return value("loops")
          .filter(
              mode ->
                  known(mode, "a mode of -Ahaccle.loops", List.of("auto", "rolled", "unrolled")))
          .map(mode -> Limits.Loops.valueOf(mode.toUpperCase(Locale.ROOT)))
          .orElse(Limits.DEFAULT.loops());
    }

    long number(String key, long otherwise, long most) {
      String text = value(key).orElse(Long.toString(otherwise));
      String digits = text.replace("_", "");
      if (digits.matches("0*[1-9][0-9]*")
          && new BigInteger(digits).compareTo(BigInteger.valueOf(most)) <= 0) {
        return Long.parseLong(digits);
      }
      complain.accept(
          "-A"
              + PREFIX
              + key
              + " takes a whole number from 1 to "
              + most
              + ", not \""
              + text
              + "\".");
      return otherwise;
    }

    boolean known(String name, String what, List<String> choices) {
      if (choices.contains(name)) {
        return true;
      }
      complain.accept(Spelling.notAmong(name, what, choices));
      return false;
    }
  }
}
