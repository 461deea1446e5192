package org.haccle4j.internal.runtime.protocol;

import com.google.auto.service.AutoService;
import org.haccle4j.internal.protocols.yao.Yao;
import org.haccle4j.internal.runtime.engine.Driver;

/** {@code Engine.named("yao")}. */
@AutoService(Driver.class)
public final class YaoDriver extends EmbeddedDriver {
  public YaoDriver() {
    super(new Yao());
  }

  @Override
  public String description() {
    return "Garbled circuits in this JVM, secure against one semi-honest party of two. More parties"
        + " share their inputs between two servers.";
  }
}
