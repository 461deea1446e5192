package org.haccle4j.internal.runtime.request;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.hir.heap.Headroom;
import org.haccle4j.internal.protocols.net.Background;
import org.haccle4j.internal.protocols.net.Link;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.protocols.net.SocketTransport;
import org.haccle4j.internal.runtime.connect.Line;
import org.jspecify.annotations.Nullable;

/**
 * One authenticated connection between a caller and a responder, from either end. Its keys and base
 * transfers serve all its runs, and no other connection's. One thread uses it; any may end it.
 */
public final class Connection {
  /** Of anything but a run's own messages and the public inputs. */
  private static final int LONGEST_MESSAGE = 1 << 16;

  /** Those of the socket, of TLS and of the link, and the transfers' matrix. */
  private static final long BUFFER_BYTES = 3 << 19;

  /** Writes a message's fields. */
  public interface Fields {
    void write(DataOutputStream out) throws IOException;
  }

  /** Reads them back; an {@code IOException} means that they are malformed. */
  public interface Parser<T> {
    T read(DataInputStream in) throws IOException;
  }

  private final Socket tcp;
  private final Mesh mesh;
  private final Link link;
  private volatile boolean hungUp;
  private @Nullable Line line;

  /** {@code self} and {@code other} are the parties that the two ends play. */
  public Connection(Socket tcp, Socket secured, String self, String other, Duration timeout) {
    this.tcp = tcp;
    SocketTransport transport = SocketTransport.over(tcp, secured, timeout, () -> hungUp = true);
    mesh = new Mesh(self, Map.of(other, transport), timeout);
    link = mesh.link(other);
  }

  /** Once the {@link Welcome} has settled the protocol. */
  public void beginRuns(Line.Settings settings) {
    line = new Line(mesh, Map.of(), settings);
  }

  public Line line() {
    return Objects.requireNonNull(line);
  }

  public void send(Fields fields) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      fields.write(new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    link.write(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.size()).array());
    link.write(bytes.toByteArray());
    mesh.flush();
  }

  public <T> T receive(Parser<T> parser) {
    int length = ByteBuffer.wrap(link.read(Integer.BYTES)).getInt();
    if (length < 0 || length > LONGEST_MESSAGE) {
      throw malformed("a message of more than " + LONGEST_MESSAGE + " bytes");
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(link.read(length)));
    try {
      T message = parser.read(in);
      if (in.available() > 0) {
        throw malformed("a message with bytes to spare");
      }
      return message;
    } catch (IOException e) {
      throw malformed("a malformed message");
    }
  }

  public void consent() {
    consent(out -> {});
  }

  public void consent(Fields fields) {
    send(
        out -> {
          out.writeBoolean(true);
          fields.write(out);
        });
  }

  public void refuse(Refusal refusal) {
    send(
        out -> {
          out.writeBoolean(false);
          refusal.write(out);
        });
  }

  /** Throws the {@link Refusal} that comes in its place. */
  public void awaitConsent() {
    var unused = awaitConsent(in -> true);
  }

  public <T> T awaitConsent(Parser<T> parser) {
    return receive(
        in -> {
          if (!in.readBoolean()) {
            throw Refusal.read(in);
          }
          return parser.read(in);
        });
  }

  public void sendLeaves(long[] leaves) {
    link.write(leaves, leaves.length);
    mesh.flush();
  }

  /** The count follows from lengths that have passed the limits. */
  public long[] receiveLeaves(int count) {
    Headroom.require((long) Long.BYTES * count);
    long[] leaves = new long[count];
    link.read(leaves, count);
    return leaves;
  }

  /** False if the other end has sent nothing for so long. */
  public boolean awaitMessage(Duration patience) {
    return link.awaitData(patience);
  }

  public RunAborted malformed(String what) {
    return link.malformed(what);
  }

  /** Roughly the heap that it holds between runs. */
  public long keptBytes() {
    return BUFFER_BYTES + line().player.silentBytes();
  }

  /** Whether either end has left. */
  public boolean isOver() {
    return hungUp || mesh.isClosed();
  }

  /** Lets what was sent arrive, which may take a second. */
  public void close() {
    mesh.close();
  }

  /** As {@link #close}, and tells the other end as much as a session would. */
  public void abort(@Nullable Throwable cause) {
    mesh.abort(cause);
  }

  /** Ends it at once, and never blocks. */
  public void cut() {
    Background.closeQuietly(tcp);
  }
}
