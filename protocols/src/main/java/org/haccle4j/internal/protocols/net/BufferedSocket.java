package org.haccle4j.internal.protocols.net;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ServerSocket;
import java.net.Socket;
import org.jspecify.annotations.Nullable;

/**
 * A TCP socket to lie under TLS, which would otherwise make a system call for each record that it
 * writes, and two for each that it reads.
 */
public final class BufferedSocket extends Socket {
  private static final int BUFFER_BYTES = 1 << 17;

  private @Nullable InputStream in;
  private @Nullable Gathering out;
  private volatile boolean holding;

  /** Accepts sockets of this class. */
  public static final class Listener extends ServerSocket {
    public Listener() throws IOException {}

    @Override
    public Socket accept() throws IOException {
      Socket socket = new BufferedSocket();
      implAccept(socket);
      return socket;
    }
  }

  /** Writes to a stream that lies on this socket, and sends all that comes of it at once. */
  void writeTogether(OutputStream above, byte[] bytes, int length) throws IOException {
    holding = true;
    try {
      above.write(bytes, 0, length);
    } finally {
      holding = false;
    }
    getOutputStream().flush();
  }

  @Override
  public synchronized InputStream getInputStream() throws IOException {
    if (in == null) {
      in = new BufferedInputStream(super.getInputStream(), BUFFER_BYTES);
    }
    return in;
  }

  @Override
  public synchronized OutputStream getOutputStream() throws IOException {
    if (out == null) {
      out = new Gathering(super.getOutputStream());
    }
    return out;
  }

  private final class Gathering extends BufferedOutputStream {
    Gathering(OutputStream socket) {
      super(socket, BUFFER_BYTES);
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // The flag is volatile.
    public void flush() throws IOException {
      if (!holding) {
        super.flush();
      }
    }
  }
}
