package org.haccle4j.internal.runtime.request;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.haccle4j.internal.plan.engine.Embedded;
import org.jspecify.annotations.Nullable;

/**
 * What a responder tells a caller whose connection it keeps.
 *
 * @param role the party that its peers file lets this caller play
 * @param protocol null if each run takes its spec's
 */
public record Welcome(String responder, String role, @Nullable String protocol) {
  /** Those of two parties. */
  public static final List<String> PROTOCOLS = List.of(Embedded.YAO, Embedded.GMW);

  public void write(DataOutputStream out) throws IOException {
    out.writeUTF(responder);
    out.writeUTF(role);
    out.writeUTF(protocol == null ? "" : protocol);
  }

  public static Welcome read(DataInputStream in) throws IOException {
    String responder = in.readUTF();
    String role = in.readUTF();
    String protocol = in.readUTF();
    if (!protocol.isEmpty() && !PROTOCOLS.contains(protocol)) {
      throw new IOException("An unknown protocol.");
    }
    return new Welcome(responder, role, protocol.isEmpty() ? null : protocol);
  }
}
