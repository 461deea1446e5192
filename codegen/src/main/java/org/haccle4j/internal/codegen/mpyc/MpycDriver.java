package org.haccle4j.internal.codegen.mpyc;

import java.util.List;
import org.haccle4j.internal.codegen.launcher.LauncherDriver;

/** MPyC, in the Python that {@code HACCLE_PYTHON} names. */
public final class MpycDriver extends LauncherDriver {
  public MpycDriver() {
    super(
        new MpycBackend(),
        "HACCLE_PYTHON",
        "Set HACCLE_PYTHON to a Python 3.10 or later in which `pip install mpyc` has been run.");
  }

  @Override
  public String description() {
    return "Shamir sharing on MPyC, with a process for each of at least three parties; secure"
        + " against a semi-honest minority.";
  }

  @Override
  public List<String> python() {
    return pythonOfEngine();
  }
}
