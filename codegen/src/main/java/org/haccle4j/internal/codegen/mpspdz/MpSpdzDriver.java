package org.haccle4j.internal.codegen.mpspdz;

import java.util.List;
import org.haccle4j.internal.codegen.launcher.LauncherDriver;

/** MP-SPDZ, in the folder that {@code MP_SPDZ_HOME} names. */
public final class MpSpdzDriver extends LauncherDriver {
  public MpSpdzDriver() {
    super(
        new MpSpdzBackend(),
        "MP_SPDZ_HOME",
        "Build github.com/data61/MP-SPDZ, and set MP_SPDZ_HOME to its folder. It needs python3, cc and"
            + " openssl on the PATH too.");
  }

  @Override
  public String description() {
    return "Secret sharing on MP-SPDZ, with a process for each party. The spec picks the protocol:"
        + " semi-honest or malicious, with an honest majority or without.";
  }

  @Override
  public List<String> python() {
    return pythonWithHome("compile.py");
  }

  @Override
  protected List<Integer> portOffsets() {
    return List.of(MpSpdzBackend.CLIENT_PORT_OFFSET);
  }
}
