package org.haccle4j.internal.runtime.request;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a call begins.
 *
 * @param boundaryHash stands for the entry point's parties, parameters, result and spec
 * @param lengths the open ones that the caller's own inputs and the public ones show
 */
public record Request(String entry, String boundaryHash, Map<String, Integer> lengths) {
  public void write(DataOutputStream out) throws IOException {
    out.writeUTF(entry);
    out.writeUTF(boundaryHash);
    writeLengths(lengths, out);
  }

  public static Request read(DataInputStream in) throws IOException {
    return new Request(in.readUTF(), in.readUTF(), readLengths(in));
  }

  static void writeLengths(Map<String, Integer> lengths, DataOutputStream out) throws IOException {
    out.writeInt(lengths.size());
    for (Map.Entry<String, Integer> length : lengths.entrySet()) {
      out.writeUTF(length.getKey());
      out.writeInt(length.getValue());
    }
  }

  static Map<String, Integer> readLengths(DataInputStream in) throws IOException {
    Map<String, Integer> lengths = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      String key = in.readUTF();
      int length = in.readInt();
      if (length < 0 || lengths.put(key, length) != null) {
        throw new IOException("A length is negative, or stands twice.");
      }
    }
    return Collections.unmodifiableMap(lengths);
  }
}
