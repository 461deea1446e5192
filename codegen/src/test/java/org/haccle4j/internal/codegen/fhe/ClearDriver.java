package org.haccle4j.internal.codegen.fhe;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.haccle4j.internal.plan.Compilation;

/** A real back end's programs and roles, with a stand-in for its library. */
final class ClearDriver extends FheDriver {
  static final String IS_BUILDABLE = "org.haccle4j.internal.codegen.fhe.ClearDriver#isBuildable";

  private static final String VARIABLE = "HACCLE_CLEAR_HOME";

  static {
    System.setProperty(VARIABLE, ".");
    keepBuildsInTarget();
  }

  ClearDriver(FheBackend real) {
    super(new Clear(real), VARIABLE, "nothing else");
  }

  static void keepBuildsInTarget() {
    if (System.getenv("HACCLE_CACHE") == null) {
      System.setProperty("HACCLE_CACHE", "target/roles");
    }
  }

  static boolean isBuildable() {
    List<String> path = List.of(System.getenv("PATH").split(File.pathSeparator, -1));
    return Stream.of("cmake", "make", "c++")
        .allMatch(tool -> path.stream().anyMatch(at -> Files.isExecutable(Path.of(at, tool))));
  }

  @Override
  public String description() {
    return "No cryptography.";
  }

  private static final class Clear extends FheBackend {
    private final FheBackend real;

    Clear(FheBackend real) {
      this.real = real;
    }

    @Override
    public String name() {
      return "clear";
    }

    @Override
    public FheProgram program(Compilation compilation) throws Unfit {
      return real.program(compilation);
    }

    @Override
    protected String adapter(FheProgram program) {
      return program instanceof GateProgram ? "clear_gates" : "clear_words";
    }
  }
}
