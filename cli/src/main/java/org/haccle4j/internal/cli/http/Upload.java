package org.haccle4j.internal.cli.http;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.eclipse.jetty.io.Content;

/** Reads one request's body as it comes, and holds no thread while it waits. */
final class Upload implements Runnable {
  /** What each connection may hold anyway, so that long bodies cannot shut out short ones. */
  static final int UNCOUNTED = 16 << 10;

  private final Reply reply;
  private final Sender sender;
  private final int limit;
  private final Allowance memory;
  private final long stride;
  private final Consumer<byte[]> whenWhole;
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();

  /** Only bytes that have come are counted, since announcing them costs a sender nothing. */
  private long counted;

  private long sinceDeadline;

  /** The sender gets a new deadline for each {@code stride} bytes. */
  Upload(
      Reply reply,
      Sender sender,
      int limit,
      Allowance memory,
      long stride,
      Consumer<byte[]> whenWhole) {
    this.reply = reply;
    this.sender = sender;
    this.limit = limit;
    this.memory = memory;
    this.stride = stride;
    this.whenWhole = whenWhole;
  }

  @Override
  public void run() {
    try {
      if (!readWhatHasCome()) {
        reply.request().demand(this);
        return;
      }
      reply.watch().suspend(reply.connection());
      whenWhole.accept(body.toByteArray());
    } catch (Rejection rejection) {
      reply.reject(rejection);
    } catch (RuntimeException | OutOfMemoryError failure) {
      reply.callback().failed(failure);
    }
    memory.giveBack(sender, counted);
  }

  /** Whether that was all. */
  private boolean readWhatHasCome() throws Rejection {
    for (Content.Chunk chunk = reply.request().read();
        chunk != null;
        chunk = reply.request().read()) {
      if (Content.Chunk.isFailure(chunk)) {
        int status = chunk.getFailure() instanceof TimeoutException ? 408 : 400;
        throw new Rejection(status, "malformed", "The body did not come whole.", 0);
      }
      boolean last = chunk.isLast();
      try {
        append(chunk.getByteBuffer());
      } finally {
        chunk.release();
      }
      if (last) {
        return true;
      }
    }
    return false;
  }

  private void append(ByteBuffer part) throws Rejection {
    if (part.remaining() > limit - body.size()) {
      throw Rejection.tooLarge(limit);
    }
    long more = Math.max(0, body.size() + part.remaining() - UNCOUNTED) - counted;
    if (!memory.take(sender, more)) {
      throw Rejection.busy("This server is receiving too much at once.");
    }
    counted += more;
    byte[] bytes = new byte[part.remaining()];
    part.get(bytes);
    body.writeBytes(bytes);
    sinceDeadline += bytes.length;
    if (sinceDeadline >= stride) {
      sinceDeadline = 0;
      reply.watch().allow(reply.connection(), 0);
    }
  }
}
