package org.haccle4j.internal.codegen.honeybadger;

import java.util.List;
import org.haccle4j.internal.codegen.launcher.LauncherDriver;

/** HoneyBadgerMPC, in the Python that {@code HONEYBADGER_PYTHON} names. */
public final class HoneyBadgerDriver extends LauncherDriver {
  public HoneyBadgerDriver() {
    super(
        new HoneyBadgerBackend(),
        "HONEYBADGER_PYTHON",
        "Set HONEYBADGER_PYTHON to a Python 3.7 in which github.com/initc3/HoneyBadgerMPC is"
            + " installed, with its NTL extension.");
  }

  @Override
  public String description() {
    return "Shamir sharing on HoneyBadgerMPC, with a process for each of at least four parties;"
        + " secure if under a third are corrupt, and those semi-honest.";
  }

  @Override
  public List<String> python() {
    return pythonOfEngine();
  }
}
