package org.haccle4j.internal.protocols.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.protocols.testing.Parallel;
import org.junit.jupiter.api.Test;

class CryptoTest {
  @Test
  void theReceiverGetsTheChosenPadAndNeverTheOther() {
    List<Mesh> meshes = Mesh.inMemory(List.of("a", "b"));
    long[] choices = new Random(1).longs(Pads.MAX_WORDS).toArray();
    List<byte[]> pads =
        Parallel.each(
            2,
            party -> {
              ByteArrayOutputStream all = new ByteArrayOutputStream();
              if (party == 0) {
                OtSender sender = new OtSender(meshes.get(0).link("b"));
                collect(all, sink -> sender.extend(choices.length, sink));
                collect(all, sink -> sender.extend(1, sink));
              } else {
                OtReceiver receiver = OtReceiver.begin(meshes.get(1).link("a")).get();
                collect(all, sink -> receiver.extend(choices, sink));
                collect(all, sink -> receiver.extend(new long[] {choices[0]}, sink));
                meshes.get(1).flush();
              }
              return all.toByteArray();
            });
    int transfers = (choices.length + 1) * 64;
    Set<String> distinct = new HashSet<>();
    for (int i = 0; i < transfers; i++) {
      int choice = (int) (choices[i / 64 % choices.length] >>> i) & 1;
      assertThat(block(pads.get(1), i)).isEqualTo(block(pads.get(0), 2 * i + choice));
      distinct.add(block(pads.get(0), 2 * i));
      distinct.add(block(pads.get(0), 2 * i + 1));
    }
    assertThat(distinct.size()).isEqualTo(2 * transfers);
  }

  /** Appends the pads of one batch, in the order of their words. */
  private static void collect(ByteArrayOutputStream all, Consumer<Pads> batch) {
    Map<Integer, byte[]> byWord = new ConcurrentSkipListMap<>();
    batch.accept(
        (word, blocks, differences) -> {
          byte[] bytes = new byte[(blocks.length + differences.length) * Long.BYTES];
          LongBuffer pads = Blocks.asLongs(bytes);
          for (int i = 0; i < blocks.length; i += 2) {
            pads.put(blocks, i, 2);
            if (differences.length > 0) {
              pads.put(blocks[i] ^ differences[i]).put(blocks[i + 1] ^ differences[i + 1]);
            }
          }
          byWord.put(word, bytes);
        });
    byWord.values().forEach(all::writeBytes);
  }

  @Test
  void theBaseTransfersUseTheStandardGenerator() {
    assertThat(BaseOt.GENERATOR).isEqualTo(CustomNamedCurves.getByName("P-256").getG());
  }

  @Test
  void aPointOffTheCurveIsRefused() {
    List<Mesh> meshes = Mesh.inMemory(List.of("a", "b"));
    byte[] point = new byte[65];
    point[0] = 4;
    point[64] = 1;
    meshes.get(1).link("a").write(point);
    meshes.get(1).flush();
    assertThatThrownBy(() -> BaseOt.choose(meshes.get(0).link("b"), Blocks.random()))
        .isInstanceOf(RunAborted.class)
        .hasMessageContaining("b broke the protocol");
  }

  /** The key and the counter block's start are those of the first vector in RFC 3686. */
  @Test
  void aStreamStartsAtTheIvOfItsSeed() {
    HexFormat hex = HexFormat.of();
    Prg stream = new Prg(hex.parseHex("ae6852f8121067cc4bf7a5765577f39e000000300000000000000000"));
    assertThat(block(stream.bytes(32), 1)).isEqualTo("b7603328dbc2931b410e16c8067e62df");
  }

  @Test
  void noTwoSeedsHaveOneIv() {
    List<Mesh> meshes = Mesh.inMemory(List.of("a", "b"));
    BaseOt sender = new BaseOt(meshes.get(1).link("a"));
    meshes.get(1).flush();
    BaseOt.choose(meshes.get(0).link("b"), Blocks.random());
    meshes.get(0).flush();
    assertThat(
            Stream.concat(
                    Stream.of(sender.seedPairs()).flatMap(Stream::of),
                    Stream.generate(Prg::newSeed).limit(10))
                .map(seed -> HexFormat.of().formatHex(seed, Blocks.BYTES, seed.length)))
        .hasSize(266)
        .doesNotHaveDuplicates();
  }

  @Test
  void theHashFollowsItsFormulaWithNewTweaksAndKeys() throws Exception {
    byte[] seed = Prg.newSeed();
    Prg stream = new Prg(seed);
    long[] salt = stream.words(2);
    List<byte[]> keys = List.of(stream.bytes(16), stream.bytes(16), stream.bytes(16));
    int most = BlockHash.TWEAKS_PER_KEY;
    int[] batches = {1, 10, most - 11, 5, most - 4};
    int[] keyOfBatch = {0, 0, 0, 1, 2};
    byte[] offset = Blocks.random();
    BlockHash each = new BlockHash(seed, most, null);
    BlockHash pairs = new BlockHash(seed, most, offset);
    Random random = new Random(2);
    for (int batch = 0; batch < batches.length; batch++) {
      long[] x = random.longs(2L * batches[batch]).toArray();
      for (BlockHash hash : List.of(each, pairs)) {
        System.arraycopy(x, 0, hash.blocks(), 0, x.length);
        hash.run(batches[batch]);
      }
      Cipher aes = permutation(keys.get(keyOfBatch[batch]));
      for (int i = 0; i < batches[batch]; i++) {
        long low = x[2 * i] ^ salt[0] ^ ((long) batch * most + i);
        long high = x[2 * i + 1] ^ salt[1] ^ ((long) batch * most);
        long[] hashes = pairs.hashes();
        assertThat(List.of(each.hashes()[2 * i], each.hashes()[2 * i + 1]))
            .isEqualTo(List.of(hashes[2 * i], hashes[2 * i + 1]))
            .isEqualTo(mmo(aes, low, high));
        long[] both = pairs.differences();
        assertThat(List.of(hashes[2 * i] ^ both[2 * i], hashes[2 * i + 1] ^ both[2 * i + 1]))
            .isEqualTo(mmo(aes, low ^ Blocks.get(offset, 0), high ^ Blocks.get(offset, 8)));
      }
    }
  }

  @SuppressWarnings("InsecureCryptoUsage") // The bare permutation.
  private static Cipher permutation(byte[] key) throws Exception {
    Cipher aes = Cipher.getInstance("AES/ECB/NoPadding");
    aes.init(Cipher.DECRYPT_MODE, new SecretKeySpec(key, "AES"));
    return aes;
  }

  /** π(σ(x)) ⊕ σ(x). */
  private static List<Long> mmo(Cipher aes, long low, long high) throws Exception {
    byte[] mixed = new byte[Blocks.BYTES];
    ByteBuffer.wrap(mixed)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt((int) (low >>> 32))
        .putInt((int) (low >>> 32) ^ (int) low)
        .putInt((int) (high >>> 32))
        .putInt((int) (high >>> 32) ^ (int) high);
    byte[] permuted = aes.doFinal(mixed);
    return List.of(
        Blocks.get(permuted, 0) ^ Blocks.get(mixed, 0),
        Blocks.get(permuted, 8) ^ Blocks.get(mixed, 8));
  }

  private static String block(byte[] blocks, int index) {
    return HexFormat.of().formatHex(blocks, index * Blocks.BYTES, (index + 1) * Blocks.BYTES);
  }
}
