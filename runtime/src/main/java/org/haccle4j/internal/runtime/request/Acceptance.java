package org.haccle4j.internal.runtime.request;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;

/**
 * The responder will run.
 *
 * @param lengths every open one, of both parties
 * @param planHash of the plan that it has made for them
 */
public record Acceptance(Map<String, Integer> lengths, String planHash) {
  public void write(DataOutputStream out) throws IOException {
    Request.writeLengths(lengths, out);
    out.writeUTF(planHash);
  }

  public static Acceptance read(DataInputStream in) throws IOException {
    return new Acceptance(Request.readLengths(in), in.readUTF());
  }
}
