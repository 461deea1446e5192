package org.haccle4j.internal.runtime.launcher;

import com.google.auto.service.AutoService;
import java.util.List;
import org.haccle4j.internal.codegen.scalemamba.ScaleMambaBackend;
import org.haccle4j.internal.runtime.engine.Driver;

/** SCALE-MAMBA, in the folder that {@code SCALE_MAMBA_HOME} names. */
@AutoService(Driver.class)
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
  List<String> python() {
    return pythonWithHome("PlayerBinary.x");
  }
}
