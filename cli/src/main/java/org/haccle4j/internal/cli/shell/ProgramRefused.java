package org.haccle4j.internal.cli.shell;

import java.io.PrintWriter;
import java.util.List;

/** The program has errors, which have been printed. */
public final class ProgramRefused extends RuntimeException {
  private static final long serialVersionUID = 1;

  private ProgramRefused(long errors) {
    super("The program has " + errors + (errors == 1 ? " error." : " errors."));
  }

  /** Prints the problems, and throws if any is an error. */
  public static void unlessClean(List<Problem> problems, PrintWriter err) {
    problems.forEach(problem -> err.println(problem.render()));
    long errors = problems.stream().filter(Problem::isError).count();
    if (errors > 0) {
      throw new ProgramRefused(errors);
    }
  }
}
