package org.haccle4j.internal.protocols.net;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Meshes in memory that keep a copy of what is sent. */
public final class TappedLinks {
  private static final class Tap extends MemoryTransport {
    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();

    @Override
    void send(Frame.Kind kind, byte[] bytes, int end) throws IOException, InterruptedException {
      sent.write(bytes, Frame.HEADER, end - Frame.HEADER);
      super.send(kind, bytes, end);
    }
  }

  private final Tap[][] taps;
  private final List<Mesh> meshes;

  public TappedLinks(List<String> names) {
    taps = new Tap[names.size()][names.size()];
    for (int one = 0; one < taps.length; one++) {
      for (int other = 0; other < one; other++) {
        taps[one][other] = new Tap();
        taps[other][one] = new Tap();
        MemoryTransport.join(taps[one][other], taps[other][one]);
      }
    }
    meshes = IntStream.range(0, taps.length).mapToObj(self -> mesh(names, self)).toList();
  }

  private Mesh mesh(List<String> names, int self) {
    Map<String, Transport> ends = new HashMap<>();
    for (int peer = 0; peer < taps.length; peer++) {
      if (peer != self) {
        ends.put(names.get(peer), taps[self][peer]);
      }
    }
    return new Mesh(names.get(self), ends, Duration.ofHours(1));
  }

  public List<Mesh> meshes() {
    return meshes;
  }

  /** What was sent since the last {@link #forget}. */
  public byte[] sent(int from, int to) {
    return taps[from][to].sent.toByteArray();
  }

  public void forget() {
    for (Tap[] row : taps) {
      for (Tap tap : row) {
        if (tap != null) {
          tap.sent.reset();
        }
      }
    }
  }
}
