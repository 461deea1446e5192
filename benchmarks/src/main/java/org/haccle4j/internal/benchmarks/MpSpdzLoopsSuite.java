package org.haccle4j.internal.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.RecordComponent;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rolled program on each virtual machine of MP-SPDZ, held to the JVM's result. The property
 * {@code machines} names some of them, with commas, and {@code rows} changes the size.
 */
final class MpSpdzLoopsSuite {
  private static final int FEW = 1000;
  private static final int MANY = 1_000_000;
  private static final int LIMIT = 1_000_000;
  private static final int GREATEST_VALUE = 5_000_000;

  /** How much larger the files may be for {@link #MANY} rows than for {@link #FEW}. */
  private static final double MOST_GROWTH = 2;

  private record Setting(String machine, int players, String adversary, int rows) {}

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting("replicated-ring", 3, "semi-honest", 100_000),
          new Setting("semi2k", 2, "semi-honest", 100_000),
          new Setting("malicious-rep-ring", 3, "malicious", 100_000),
          new Setting("sy-rep-ring", 3, "malicious", MANY),
          new Setting("spdz2k", 2, "malicious", 100_000));

  private MpSpdzLoopsSuite() {}

  /** Whether the files stay small. Without {@code home} it says so and is true. */
  static boolean run(Haccle haccle, @Nullable String home, PrintStream out)
      throws IOException, InterruptedException {
    if (home == null || home.isEmpty()) {
      out.println("Skipped the loops on MP-SPDZ: MP_SPDZ_HOME is not set.");
      return true;
    }
    String named = System.getProperty("machines");
    List<Setting> settings =
        SETTINGS.stream()
            .filter(each -> named == null || List.of(named.split(",", -1)).contains(each.machine()))
            .toList();
    Table sizes = new Table(out, "Bytes of program and tables", "1,000 rows", "A million");
    boolean met = true;
    for (Setting setting : settings) {
      long few = size(haccle, setting, FEW);
      long many = size(haccle, setting, MANY);
      sizes.row(setting.machine(), few, many);
      met &= many <= MOST_GROWTH * few;
    }
    Table runs =
        new Table(
            out, "Statistics", "Rows", "Sent MB", "Rounds", "Engine s", "Whole s", "compile.py s");
    for (Setting setting : settings) {
      run(haccle, setting, Integer.getInteger("rows", setting.rows()), home, runs);
    }
    return met;
  }

  private static Path build(Haccle haccle, Setting setting, int rows, Scratch scratch)
      throws IOException, InterruptedException {
    Files.writeString(
        scratch.folder().resolve("spec.yaml"),
        "version: 1\nadversary: " + setting.adversary() + "\n");
    Sample sample =
        new Sample(
            "",
            "Statistics.java",
            Map.of("size", "" + rows, "others", setting.players() == 2 ? "" : "\"office\""));
    haccle.build(sample, "mp-spdz", "size", scratch, "-Ahaccle.spec=spec.yaml");
    return Objects.requireNonNull(scratch.find("program.mpc").getParent());
  }

  private static long size(Haccle haccle, Setting setting, int rows)
      throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Path folder = build(haccle, setting, rows, scratch);
      long bytes = 0;
      for (String name : List.of("program.mpc", "program.bin", "program.json")) {
        bytes += Files.size(folder.resolve(name));
      }
      return bytes;
    }
  }

  private static void run(Haccle haccle, Setting setting, int rows, String home, Table table)
      throws IOException, InterruptedException {
    Random random = new Random(1);
    int[] income = random.ints(rows, 0, GREATEST_VALUE).toArray();
    int[] cost = random.ints(rows, 0, GREATEST_VALUE).toArray();
    try (Scratch scratch = new Scratch()) {
      Path folder = build(haccle, setting, rows, scratch);
      String program = Files.readString(folder.resolve("program.json"));
      List<String> inputs =
          Stream.of(
                  MpSpdzPlayers.figure(Pattern.compile("\"players\":\\[([^]]*)]"), program)
                      .split(",", -1))
              .map(
                  player ->
                      player.contains("tax")
                          ? json("income", income)
                          : player.contains("health") ? json("cost", cost) : json("", new int[0]))
              .toList();
      double compileSeconds = MpSpdzPlayers.compileSeconds(folder, home);
      long start = System.nanoTime();
      MpSpdzPlayers.Played played = MpSpdzPlayers.run(folder, setting.players(), inputs);
      double seconds = (System.nanoTime() - start) / 1e9;
      requireTheJvmsResult(scratch.folder(), income, cost, played.printed());
      String machine = MpSpdzPlayers.figure(Pattern.compile("\"protocol\":\"([^\"]*)"), program);
      table.row(
          machine,
          rows,
          played.megabytes(),
          played.rounds(),
          played.seconds(),
          seconds,
          compileSeconds);
    }
  }

  private static String json(String name, int[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> ", \"" + name + "[" + i + "]\": " + values[i])
        .collect(Collectors.joining("", "{\"limit\": " + LIMIT, "}"));
  }

  private static void requireTheJvmsResult(Path classes, int[] income, int[] cost, String printed)
      throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Object summary =
          loader
              .loadClass("Statistics")
              .getMethod("of", int[].class, int[].class, int.class)
              .invoke(null, income, cost, LIMIT);
      for (RecordComponent part : summary.getClass().getRecordComponents()) {
        String text =
            MpSpdzPlayers.figure(
                Pattern.compile("result\\." + part.getName() + "\": ([^,}]+)"), printed);
        String value = part.getType() == double.class ? Double.valueOf(text).toString() : text;
        if (!value.equals(part.getAccessor().invoke(summary).toString())) {
          throw new IOException("MP-SPDZ gave " + printed + ", and the JVM " + summary);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IOException("Cannot run Statistics on the JVM.", e);
    }
  }
}
