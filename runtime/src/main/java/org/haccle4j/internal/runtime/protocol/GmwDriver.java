package org.haccle4j.internal.runtime.protocol;

import com.google.auto.service.AutoService;
import org.haccle4j.internal.protocols.gmw.Gmw;
import org.haccle4j.internal.runtime.engine.Driver;

/** {@code Engine.named("gmw")}. */
@AutoService(Driver.class)
public final class GmwDriver extends EmbeddedDriver {

  public GmwDriver() {
    super(new Gmw());
  }

  @Override
  public String description() {
    return "GMW in this JVM, secure against all but one of the parties if they are semi-honest."
        + " More than 8 parties share their inputs among 3 servers, if the spec allows it.";
  }
}
