package org.haccle4j.internal.runtime.connect;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.net.RunAborted;

/** The first bytes each way: the wire format's version, and who each side takes the two to be. */
final class Greeting {
  private static final int MAGIC = 0x4834_4A53;
  private static final int VERSION = 3;

  /** In place of the hash of both names, from a side that rejects the other's key. */
  private static final byte[] NOBODY = new byte[32];

  private static final int LENGTH = 2 * Integer.BYTES + NOBODY.length;

  private Greeting() {}

  /** Throws {@link RunAborted} if the peer, who is authentic, is incompatible. */
  static void exchange(Tls.Secured connection, String self) throws IOException {
    String peer = connection.peer().name();
    ByteBuffer other = swap(connection.socket(), pair(self, peer));
    if (other.getInt() != MAGIC) {
      throw new RunAborted(peer + " does not speak haccle4j's protocol.");
    }
    int version = other.getInt();
    if (version != VERSION) {
      throw new RunAborted(
          peer
              + " speaks version "
              + version
              + " of the protocol, and this party version "
              + VERSION
              + ". Use the same release of haccle4j.");
    }
    if (other.equals(ByteBuffer.wrap(NOBODY))) {
      throw new KeyRejected();
    }
    if (!other.equals(ByteBuffer.wrap(pair(peer, self)))) {
      throw new RunAborted(
          peer + "'s peers file gives it or this party another name. Use the same file.");
    }
  }

  /** For one whose certificate passed the handshake, and is not that of a peer who is expected. */
  static void reject(Socket socket) {
    try {
      var unused = swap(socket, NOBODY);
    } catch (IOException e) {
      // It is refused all the same.
    }
  }

  private static ByteBuffer swap(Socket socket, byte[] names) throws IOException {
    ByteBuffer own = ByteBuffer.allocate(LENGTH).putInt(MAGIC).putInt(VERSION).put(names);
    socket.getOutputStream().write(own.array());
    byte[] bytes = new byte[LENGTH];
    new DataInputStream(socket.getInputStream()).readFully(bytes);
    return ByteBuffer.wrap(bytes);
  }

  private static byte[] pair(String from, String to) {
    MessageDigest digest = Blocks.sha256();
    return digest.digest((from + " " + to).getBytes(StandardCharsets.UTF_8));
  }
}
