package org.haccle4j.internal.harpoon.ship;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.hir.spec.Adversary;
import org.haccle4j.internal.hir.spec.Corrupt;
import org.haccle4j.internal.hir.spec.Spec;

/** The spec's part of an {@link EntryResource}. Whether it writes {@code corrupt} is a preface. */
final class SpecCodec {
  private SpecCodec() {}

  static void write(Spec spec, DataOutputStream out) throws IOException {
    out.writeUTF(spec.adversary().name());
    out.writeUTF(spec.corrupt().kind().name());
    out.writeInt(spec.corrupt().count());
    BoundaryCodec.writeNames(spec.servers(), out);
    out.writeInt(spec.leastSubmissions());
    out.writeDouble(spec.network().latencyMillis());
    out.writeDouble(spec.network().megabitsPerSecond());
    BoundaryCodec.writeNames(spec.sizes().keySet(), out);
    for (int size : spec.sizes().values()) {
      out.writeInt(size);
    }
    out.writeUTF(Objects.requireNonNullElse(spec.backend(), ""));
    out.writeUTF(spec.whyChosen());
  }

  static Spec read(DataInputStream in) throws IOException {
    Adversary adversary = Adversary.valueOf(in.readUTF());
    Corrupt corrupt = new Corrupt(Corrupt.Kind.valueOf(in.readUTF()), in.readInt());
    List<String> servers = BoundaryCodec.readNames(in);
    int leastSubmissions = in.readInt();
    Spec.Network network = new Spec.Network(in.readDouble(), in.readDouble());
    Map<String, Integer> sizes = new HashMap<>();
    for (String path : BoundaryCodec.readNames(in)) {
      sizes.put(path, in.readInt());
    }
    String backend = in.readUTF();
    return new Spec(
        adversary,
        corrupt,
        false,
        servers,
        leastSubmissions,
        network,
        sizes,
        backend.isEmpty() ? null : backend,
        in.readUTF());
  }
}
