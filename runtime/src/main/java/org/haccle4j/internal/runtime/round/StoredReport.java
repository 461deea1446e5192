package org.haccle4j.internal.runtime.round;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.haccle4j.runtime.RoundReport;

/**
 * A finished round in a store, so that a server hands out results after a restart with no new run.
 */
final class StoredReport {
  private StoredReport() {}

  static byte[] bytes(RoundReport report) {
    FieldWriter out = new FieldWriter().start(Format.REPORT);
    for (Map<String, String> texts :
        List.of(report.parties(), report.leftOut(), report.outdated())) {
      write(out, texts, text -> text.getBytes(UTF_8));
    }
    write(out, report.results(), Function.identity());
    return out.bytes();
  }

  private static <T> void write(
      FieldWriter out, Map<String, T> byClient, Function<T, byte[]> bytes) {
    out.list(
        byClient.entrySet(),
        (to, entry) -> to.name(entry.getKey()).block(bytes.apply(entry.getValue())));
  }

  static RoundReport parse(byte[] bytes) {
    FieldReader in = new FieldReader(bytes, Format.REPORT);
    Function<byte[], String> text = block -> new String(block, UTF_8);
    RoundReport report =
        new RoundReport(
            read(in, text), read(in, text), read(in, text), read(in, Function.identity()));
    in.end();
    return report;
  }

  private static <T> Map<String, T> read(FieldReader in, Function<byte[], T> value) {
    Map<String, T> byClient = new LinkedHashMap<>();
    for (int left = in.integer(); left > 0; left--) {
      byClient.put(in.name(), value.apply(in.block()));
    }
    return byClient;
  }
}
