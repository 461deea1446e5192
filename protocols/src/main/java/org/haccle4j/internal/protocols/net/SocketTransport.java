package org.haccle4j.internal.protocols.net;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Frames over a socket. One thread reads ahead, so that two parties who send at once do not block
 * each other; another watches writes, for which a socket has no timeout.
 */
public final class SocketTransport extends Transport {
  private static final long WATCH_MILLIS = 50;

  private record Write(Thread thread, long started, Frame.Kind kind) {}

  private final Socket tcp;
  private final Socket secured;
  private final long timeoutNanos;
  private final CountDownLatch readerDone = new CountDownLatch(1);
  private volatile @Nullable Write write;
  private volatile boolean stalled;
  private final Thread watchdog = Background.daemon("haccle-watchdog", this::watchWrites);
  private volatile boolean dozing;

  private SocketTransport(Socket tcp, Socket secured, Duration timeout) {
    this.tcp = tcp;
    this.secured = secured;
    this.timeoutNanos = timeout.toNanos();
  }

  /** Takes over a connection; {@code secured} is the TLS socket that lies on {@code tcp}. */
  public static SocketTransport over(Socket tcp, Socket secured, Duration timeout) {
    return over(tcp, secured, timeout, () -> {});
  }

  /** {@code onEnd} runs on another thread, once nothing more can come from the peer. */
  public static SocketTransport over(Socket tcp, Socket secured, Duration timeout, Runnable onEnd) {
    SocketTransport transport = new SocketTransport(tcp, secured, timeout);
    Background.start(
        "haccle-reader",
        () -> {
          transport.readFrames();
          onEnd.run();
        });
    transport.watchdog.start();
    return transport;
  }

  private void readFrames() {
    Frame last = Frame.closed();
    try {
      InputStream in = secured.getInputStream();
      for (Frame frame = readFrame(in); ; frame = readFrame(in)) {
        if (frame.kind() != Frame.Kind.DATA && frame.kind() != Frame.Kind.WAITING) {
          last = frame;
          return;
        }
        inbox.put(frame);
      }
    } catch (EOFException e) {
      last = Frame.of(Frame.Kind.CLOSED, "closed the connection in the middle of a frame");
    } catch (IOException | InterruptedException e) {
      last = Frame.of(Frame.Kind.CLOSED, "lost the connection");
    } finally {
      inbox.end(last);
      readerDone.countDown();
      LockSupport.unpark(watchdog);
      Background.closeQuietly(tcp);
    }
  }

  private Frame readFrame(InputStream stream) throws IOException {
    int code = stream.read();
    if (code < 0) {
      return Frame.closed();
    }
    DataInputStream in = new DataInputStream(stream);
    byte[] size = new byte[Integer.BYTES];
    in.readFully(size);
    long length = Integer.toUnsignedLong(ByteBuffer.wrap(size).getInt());
    Optional<Frame.Kind> kind = Frame.Kind.of(code);
    if (kind.isEmpty()) {
      return Frame.of(Frame.Kind.MALFORMED, "a frame of unknown kind " + code);
    }
    if (length == 0 && kind.get() == Frame.Kind.DATA) {
      return Frame.of(Frame.Kind.MALFORMED, "an empty frame");
    }
    if (length > Frame.MAX_PAYLOAD) {
      return Frame.of(
          Frame.Kind.MALFORMED,
          "a frame of " + length + " bytes, and the limit is " + Frame.MAX_PAYLOAD);
    }
    byte[] payload = inbox.room((int) length);
    in.readFully(payload);
    return new Frame(kind.get(), payload);
  }

  @SuppressWarnings("ReferenceEquality") // Each write has its own.
  private void watchWrites() {
    Write announced = null;
    try {
      while (!readerDone.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
        Write current = write;
        if (current == null) {
          doze();
        } else {
          long waited = System.nanoTime() - current.started();
          if (waited > timeoutNanos / Link.NOTICE_AFTER
              && current.kind() == Frame.Kind.DATA
              && current != announced) {
            announced = current;
            Background.start("haccle-notice", () -> announce(current));
          }
          stalled = waited > timeoutNanos;
          if (stalled || current.thread().isInterrupted()) {
            Background.closeQuietly(tcp);
            return;
          }
        }
      }
    } catch (InterruptedException e) {
      Background.closeQuietly(tcp);
    }
  }

  /** Until the next write, so that a thousand idle connections cost no time. */
  private void doze() {
    dozing = true;
    while (write == null && dozing && readerDone.getCount() > 0) {
      LockSupport.park();
    }
    dozing = false;
  }

  /** On a thread of its own, since the other links may be blocked too. */
  @SuppressWarnings("ReferenceEquality")
  private void announce(Write blocked) {
    onBlocked.accept(true);
    try {
      while (!readerDone.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
        if (write != blocked && !stalled) {
          onBlocked.accept(false);
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  synchronized void send(Frame.Kind kind, byte[] bytes, int end) throws IOException {
    ByteBuffer.wrap(bytes).put((byte) kind.code).putInt(end - Frame.HEADER);
    write = new Write(Thread.currentThread(), System.nanoTime(), kind);
    if (dozing) {
      dozing = false;
      LockSupport.unpark(watchdog);
    }
    try {
      if (tcp instanceof BufferedSocket buffered) {
        buffered.writeTogether(secured.getOutputStream(), bytes, end);
      } else {
        secured.getOutputStream().write(bytes, 0, end);
      }
    } catch (IOException e) {
      throw stalled ? new SocketTimeoutException() : e;
    } finally {
      write = null;
    }
  }

  @Override
  void beginClose(@Nullable Frame notice) {
    Background.start(
        "haccle-closer",
        () -> {
          try {
            if (notice != null) {
              byte[] bytes = notice.withHeaderRoom();
              send(notice.kind(), bytes, bytes.length);
            }
            secured.shutdownOutput();
          } catch (IOException e) {
            Background.closeQuietly(tcp);
          }
        });
  }

  @Override
  void finishClose(long deadline) {
    try {
      // Closing first could reset the connection, and take the last frames with it.
      var unused = readerDone.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Background.closeQuietly(tcp);
  }
}
