package org.haccle4j.internal.runtime.request;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import org.haccle4j.internal.protocols.net.RunAborted;

/** A responder's first bytes after the handshake: what it speaks. */
public final class Preface {
  private static final int MAGIC = 0x4834_4A43;
  private static final int VERSION = 1;

  private Preface() {}

  public static void send(Socket secured) throws IOException {
    byte[] bytes = ByteBuffer.allocate(2 * Integer.BYTES).putInt(MAGIC).putInt(VERSION).array();
    secured.getOutputStream().write(bytes);
  }

  /** In TLS 1.3 this is also where a caller finds that its key was rejected. */
  public static void expect(Socket secured, String responder) throws IOException {
    DataInputStream in = new DataInputStream(secured.getInputStream());
    if (in.readInt() != MAGIC) {
      throw new RunAborted(responder + " is no responder. If it runs a session, join that.");
    }
    int version = in.readInt();
    if (version != VERSION) {
      throw new Refusal(
          Refusal.Ground.OTHER_BUILD,
          responder
              + " speaks version "
              + version
              + " of the protocol, and this caller version "
              + VERSION
              + ". Use the same release of haccle4j.");
    }
  }
}
