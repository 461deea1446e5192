package org.haccle4j.internal.codegen.scalemamba;

import java.util.List;
import org.haccle4j.internal.codegen.launcher.LauncherDriver;

/** SCALE-MAMBA, in the folder that {@code SCALE_MAMBA_HOME} names. */
public final class ScaleMambaDriver extends LauncherDriver {
  public ScaleMambaDriver() {
    super(
        new ScaleMambaBackend(),
        "SCALE_MAMBA_HOME",
        "Build github.com/KULeuven-COSIC/SCALE-MAMBA, and set SCALE_MAMBA_HOME to its folder. It"
            + " needs python2, python3, cc and openssl on the PATH too.");
  }

  @Override
  public String description() {
    return "Shamir sharing on SCALE-MAMBA, with a process for each of at least three parties;"
        + " secure against a malicious minority, who can make it abort.";
  }

  @Override
  public List<String> python() {
    return pythonWithHome("PlayerBinary.x");
  }
}
