package org.haccle4j.internal.runtime.launcher;

import com.google.auto.service.AutoService;
import java.util.List;
import org.haccle4j.internal.codegen.mpspdz.MpSpdzBackend;
import org.haccle4j.internal.runtime.engine.Driver;

/** MP-SPDZ, in the folder that {@code MP_SPDZ_HOME} names. */
@AutoService(Driver.class)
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
  List<String> python() {
    return pythonWithHome("compile.py");
  }

  @Override
  List<Integer> portOffsets() {
    return List.of(MpSpdzBackend.CLIENT_PORT_OFFSET);
  }
}
