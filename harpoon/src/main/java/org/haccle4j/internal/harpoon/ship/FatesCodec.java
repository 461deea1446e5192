package org.haccle4j.internal.harpoon.ship;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.haccle4j.internal.harpoon.stage.LoopFate;

/** The part of an {@link EntryResource} that tells what became of the loops. */
final class FatesCodec {
  private FatesCodec() {}

  static byte[] write(List<LoopFate> fates) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(fates.size());
    for (LoopFate fate : fates) {
      BoundaryCodec.writeSpan(fate.span(), out);
      out.writeInt(fate.trips());
      LoopFate.Obstacle obstacle = fate.obstacle();
      out.writeBoolean(obstacle != null);
      if (obstacle != null) {
        BoundaryCodec.writeSpan(obstacle.span(), out);
        out.writeUTF(obstacle.why());
      }
    }
    return bytes.toByteArray();
  }

  static List<LoopFate> read(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    return BoundaryCodec.readList(
        in,
        () ->
            new LoopFate(
                BoundaryCodec.readSpan(in),
                in.readInt(),
                in.readBoolean()
                    ? new LoopFate.Obstacle(BoundaryCodec.readSpan(in), in.readUTF())
                    : null));
  }
}
