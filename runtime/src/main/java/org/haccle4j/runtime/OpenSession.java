package org.haccle4j.runtime;

import org.haccle4j.internal.runtime.connect.Line;

/** The one implementation of {@link Session}. */
record OpenSession(Line line) implements Session, Line.Holder {
  @Override
  public String party() {
    return line.mesh.self();
  }

  @Override
  public void close() {
    line.close();
  }
}
