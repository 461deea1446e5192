package org.haccle4j.internal.codegen.oblivc;

import java.util.List;
import org.haccle4j.internal.codegen.launcher.LauncherDriver;

/** Obliv-C, in the folder that {@code OBLIVC_HOME} names. */
public final class OblivCDriver extends LauncherDriver {
  public OblivCDriver() {
    super(
        new OblivCBackend(),
        "OBLIVC_HOME",
        "Build github.com/samee/obliv-c, and set OBLIVC_HOME to its folder. It needs python3 and"
            + " openssl on the PATH too.");
  }

  @Override
  public String description() {
    return "Garbled circuits on Obliv-C, between two parties or two servers; secure against one"
        + " that is semi-honest, and only to the 80 bits of its oblivious transfer.";
  }

  @Override
  public List<String> python() {
    return pythonWithHome("_build/libobliv.a");
  }
}
