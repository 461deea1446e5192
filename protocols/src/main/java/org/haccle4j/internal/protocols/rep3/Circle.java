package org.haccle4j.internal.protocols.rep3;

import java.util.Arrays;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.net.Link;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Partner;

/**
 * The messages of {@code rep3}, which go to the previous party. A round's fields are queued with
 * {@link #send}, packed with no gap, exchanged by {@link #pass}, and read with {@link #take}.
 */
final class Circle {
  /** All three write at once, so each must read before a link is full. */
  private static final int STEP = Link.WINDOW / 2;

  final int self;
  private final Committee committee;
  private final Link previous;
  private final Link next;
  private PackedBits outgoing = new PackedBits(Long.SIZE);
  private long sent;
  private PackedBits incoming = new PackedBits(0);
  private long received;
  private long taken;
  private byte[] bytes = new byte[0];

  Circle(Committee committee) {
    this(committee, 1);
  }

  private Circle(Committee committee, int direction) {
    this.committee = committee;
    self = Math.floorMod(direction * committee.self(), Rep3.PARTIES);
    previous = neighbour(committee, -direction).link;
    next = neighbour(committee, direction).link;
  }

  /** The circle in which parties 1 and 2 have changed places, so that messages go the other way. */
  Circle mirrored() {
    return new Circle(committee, -1);
  }

  static Partner neighbour(Committee committee, int distance) {
    int number = Math.floorMod(committee.self() + distance, Rep3.PARTIES);
    return committee.partners().get(number < committee.self() ? number : number - 1);
  }

  /** 0 for that party itself, 1 for its next, and 2 for its previous. */
  int placeAfter(int party) {
    return Math.floorMod(self - party, Rep3.PARTIES);
  }

  /** Takes only the field's lowest bits. */
  void send(long field, int width) {
    makeRoom(width);
    outgoing.xor(sent, width, field);
    sent += width;
  }

  /** The first bits of these words. Whole chunks of lanes fill whole words, which are copied. */
  void send(long[] words, int from, int bits) {
    int whole = bits / Long.SIZE;
    makeRoom(bits);
    if (sent % Long.SIZE == 0) {
      System.arraycopy(words, from, outgoing.words(), (int) (sent / Long.SIZE), whole);
      sent += (long) whole * Long.SIZE;
    } else {
      send(words, from, 1, whole, Long.SIZE);
    }
    if (bits % Long.SIZE > 0) {
      send(words[from + whole], bits % Long.SIZE);
    }
  }

  /** So many fields, which lie a stride apart. */
  void send(long[] fields, int from, int stride, int count, int width) {
    makeRoom((long) count * width);
    outgoing.xorAll(sent, width, width, fields, from, stride, count);
    sent += (long) count * width;
  }

  private void makeRoom(long bits) {
    int words = outgoing.words().length;
    if (sent + bits > (long) words * Long.SIZE) {
      int more = Math.max(2 * words, Blocks.words(sent + bits));
      outgoing = new PackedBits(Arrays.copyOf(outgoing.words(), more));
    }
  }

  /** Sends what is queued, and receives so many bits. Either may be nothing. */
  void pass(long expected) {
    int out = Blocks.words(sent);
    int in = Blocks.words(expected);
    if (incoming.words().length < in) {
      incoming = new PackedBits(expected);
    }
    long outBytes = (sent + Byte.SIZE - 1) / Byte.SIZE;
    long inBytes = (expected + Byte.SIZE - 1) / Byte.SIZE;
    int room = (int) Math.min(STEP, (long) Math.max(out, in) * Long.BYTES);
    if (bytes.length < room) {
      bytes = new byte[room];
    }
    for (long start = 0; start < Math.max(outBytes, inBytes); start += STEP) {
      int word = (int) (start / Long.BYTES);
      if (start < outBytes) {
        Blocks.asLongs(bytes).put(outgoing.words(), word, Math.min(out - word, STEP / Long.BYTES));
        previous.write(bytes, 0, (int) Math.min(STEP, outBytes - start));
        committee.flush();
      }
      if (start < inBytes) {
        next.read(bytes, 0, (int) Math.min(STEP, inBytes - start));
        Blocks.asLongs(bytes).get(incoming.words(), word, Math.min(in - word, STEP / Long.BYTES));
      }
    }
    Arrays.fill(outgoing.words(), 0, out, 0);
    sent = 0;
    taken = 0;
    received = expected;
  }

  /** Throws unless all that was queued has been sent, and all that came has been read. */
  void requireSettled() {
    if (sent != 0 || taken != received) {
      throw new IllegalStateException("A round of rep3 was left unfinished.");
    }
  }

  /** The next field of the last {@link #pass}. */
  long take(int width) {
    long field = incoming.get(taken, width);
    taken += width;
    return field;
  }

  /** The next fields of the last {@link #pass}, into places that lie a stride apart. */
  void take(long[] fields, int from, int stride, int count, int width) {
    incoming.getAll(taken, width, width, fields, from, stride, count);
    taken += (long) count * width;
  }

  /** The next bits of the last {@link #pass}, into these words. */
  void take(long[] words, int from, int bits) {
    int whole = bits / Long.SIZE;
    if (taken % Long.SIZE == 0) {
      System.arraycopy(incoming.words(), (int) (taken / Long.SIZE), words, from, whole);
      taken += (long) whole * Long.SIZE;
    } else {
      take(words, from, 1, whole, Long.SIZE);
    }
    if (bits % Long.SIZE > 0) {
      words[from + whole] = take(bits % Long.SIZE);
    }
  }
}
