package org.haccle4j.internal.protocols.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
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
    batch.accept((word, blocks) -> byWord.put(word, blocks.clone()));
    byWord.values().forEach(all::writeBytes);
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
    BlockHash each = new BlockHash(seed, most);
    BlockHash pairs = new BlockHash(seed, 2 * most);
    Random random = new Random(2);
    long[] offset = random.longs(2).toArray();
    int tweak = 0;
    for (int batch = 0; batch < batches.length; batch++) {
      long[] x = random.longs(2L * batches[batch]).toArray();
      for (int i = 0; i < batches[batch]; i++) {
        each.put(16 * i, x[2 * i], x[2 * i + 1]);
        pairs.putPair(32 * i, x[2 * i], x[2 * i + 1], offset[0], offset[1]);
      }
      each.hashEach(batches[batch]);
      pairs.hashPairs(batches[batch]);
      Cipher aes = permutation(keys.get(keyOfBatch[batch]));
      for (int i = 0; i < batches[batch]; i++, tweak++) {
        long low = x[2 * i] ^ salt[0] ^ tweak;
        long high = x[2 * i + 1] ^ salt[1];
        assertThat(List.of(each.get(16 * i), each.get(16 * i + 8)))
            .isEqualTo(List.of(pairs.get(32 * i), pairs.get(32 * i + 8)))
            .isEqualTo(mmo(aes, low, high));
        assertThat(List.of(pairs.get(32 * i + 16), pairs.get(32 * i + 24)))
            .isEqualTo(mmo(aes, low ^ offset[0], high ^ offset[1]));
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
    Blocks.put(mixed, 0, high);
    Blocks.put(mixed, 8, high ^ low);
    byte[] permuted = aes.doFinal(mixed);
    return List.of(Blocks.get(permuted, 0) ^ high, Blocks.get(permuted, 8) ^ high ^ low);
  }

  private static String block(byte[] blocks, int index) {
    return HexFormat.of().formatHex(blocks, index * Blocks.BYTES, (index + 1) * Blocks.BYTES);
  }
}
