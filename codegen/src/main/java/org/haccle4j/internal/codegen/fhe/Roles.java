package org.haccle4j.internal.codegen.fhe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.codegen.external.Command;
import org.haccle4j.internal.codegen.external.Installation;
import org.haccle4j.internal.codegen.external.Workspace;
import org.haccle4j.internal.plan.Compilation;

/** A program's folder in a private workspace, where its four roles can be run. */
public final class Roles implements AutoCloseable {
  private final Workspace workspace;
  private final Path executables;

  Roles(FheBackend backend, Installation installation, Compilation compilation) throws IOException {
    workspace = new Workspace(installation);
    try {
      workspace.generate(backend, compilation);
      executables =
          new RoleCache(installation, backend.sources(backend.fitting(compilation)))
              .executables(workspace);
    } catch (IOException | RuntimeException e) {
      workspace.close();
      throw e;
    }
  }

  public Path directory() {
    return workspace.directory();
  }

  public Path executable(String role) {
    return executables.resolve(role);
  }

  /** Where the secret key belongs, as a path from {@link #directory}. */
  Path secretKey() {
    return directory().relativize(workspace.secrets()).resolve("secret.key");
  }

  /**
   * Runs one role to its end, and returns what it printed.
   *
   * @param options words with a space between them
   */
  public String run(String role, String input, String options) {
    List<String> arguments = new ArrayList<>(List.of(executable(role).toString()));
    arguments.addAll(List.of(options.split(" ", -1)));
    return workspace.run(List.of(new Command(role, arguments, input))).get(0);
  }

  @Override
  public void close() {
    workspace.close();
  }
}
