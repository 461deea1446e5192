package org.haccle4j.internal.cli.program;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.haccle4j.internal.processor.pipeline.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of every command that works on one entry point. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class EntryOptions {
  @Mixin private SourceOptions files;

  @Option(
      names = "--entry",
      paramLabel = "M",
      description = "The entry point, as method or Class.method. Not needed if there is only one.")
  private @Nullable String name;

  @Option(
      names = "--spec",
      paramLabel = "F",
      description = "The security specification to compile the source with.")
  private @Nullable Path spec;

  /** Whether the user has given one, or a jar was built with what it has. */
  public boolean hasOwnSpec() {
    return spec != null
        || !files.hasSource()
        || files.processorOptions(Map.of()).containsKey(Settings.PREFIX + "spec");
  }

  public Programs.Entry load(PrintWriter err) throws IOException {
    return load(Map.of(), err);
  }

  /** With more options of the processor, for the files that are source. */
  public Programs.Entry load(Map<String, String> ifSource, PrintWriter err) throws IOException {
    Map<String, String> options = new HashMap<>(files.hasSource() ? ifSource : Map.of());
    if (spec != null) {
      options.put(Settings.PREFIX + "spec", spec.toString());
    }
    return Programs.load(files, options, err).entry(name);
  }
}
