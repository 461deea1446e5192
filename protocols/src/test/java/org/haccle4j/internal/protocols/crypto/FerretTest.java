package org.haccle4j.internal.protocols.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.LpnShape;
import org.haccle4j.internal.protocols.net.Link;
import org.haccle4j.internal.protocols.net.Mesh;
import org.haccle4j.internal.protocols.testing.Parallel;
import org.junit.jupiter.api.Test;

class FerretTest {
  /** Insecure. A round has 7 trees that it keeps, and 23 that it gives out. */
  private static final LpnShape TOY = new LpnShape(30, 8, 6);

  private static final int TREES = 100;

  private record Block(long low, long high) {
    Block(long[] blocks, int at) {
      this(blocks[2 * at], blocks[2 * at + 1]);
    }

    Block xor(Block other) {
      return new Block(low ^ other.low, high ^ other.high);
    }
  }

  private final List<Mesh> meshes = Mesh.inMemory(List.of("sender", "receiver"));
  private final Link toReceiver = meshes.get(0).link("receiver");
  private final Link toSender = meshes.get(1).link("sender");

  @Test
  void theShippedShapeIsThePublishedOne() {
    LpnShape shape = LpnShape.B10;
    assertThat(shape.trees() * shape.leaves()).isEqualTo(2_867_200);
    // The source counts 128 more, for its check against a malicious party.
    assertThat(shape.baseTransfers()).isEqualTo(159_200 - 128);
    assertThat((shape.trees() - shape.keptTrees()) * shape.leaves()).isEqualTo(2_707_456);
    assertThat(LpnCode.WEIGHT).isEqualTo(10);
  }

  @Test
  void theReceiverGetsTheChosenPadInEveryRoundAndNoPadComesTwice() {
    List<Ferret> sides = started(TOY);
    Ferret sender = sides.get(0);
    Ferret receiver = sides.get(1);
    long before = meshes.get(0).traffic().bytesSent();
    Set<Block> distinct = new HashSet<>();
    for (int tree = 1; tree <= TREES; tree++) {
      next(sender, receiver);
      for (int i = 0; i < TOY.leaves(); i++) {
        Block zero = new Block(sender.pads(), i);
        Block difference = new Block(sender.differences(), i);
        boolean choice = ((receiver.choices(0) >>> i) & 1) == 1;
        assertThat(new Block(receiver.pads(), i)).isEqualTo(choice ? zero.xor(difference) : zero);
        // Pads that were not hashed would all have one difference.
        distinct.addAll(List.of(zero, zero.xor(difference), difference));
      }
      assertThat(meshes.get(0).traffic().bytesSent() - before)
          .isEqualTo(TOY.withKept(tree) * TOY.treeBytes());
    }
    assertThat(distinct.size()).isEqualTo(3 * TREES * TOY.leaves());
  }

  /**
   * The choices are the samples xA + e. Here they are worked out from a queue that gives each base
   * transfer once and a stream that gives each column once, so any reuse would make them differ.
   */
  @Test
  void noBaseTransferAndNoColumnServesTwice() {
    Random random = new Random(1);
    byte[] seed = new byte[Prg.SEED_BYTES];
    byte[] offset = new byte[Blocks.BYTES];
    random.nextBytes(seed);
    random.nextBytes(offset);
    offset[0] |= 1;
    long[] sent = random.longs(2L * TOY.baseTransfers()).toArray();
    long[] received = new long[sent.length];
    List<Boolean> base = new ArrayList<>();
    for (int i = 0; i < TOY.baseTransfers(); i++) {
      base.add(random.nextBoolean());
      sent[2 * i] &= ~1L;
      for (int half = 0; half < 2; half++) {
        long chosen = base.get(i) ? Blocks.get(offset, half * Long.BYTES) : 0;
        received[2 * i + half] = sent[2 * i + half] ^ chosen;
      }
    }
    Ferret sender = new Ferret(toReceiver, TOY, seed, sent, offset);
    Ferret receiver = new Ferret(toSender, TOY, seed, received, null);
    Prg matrix = new Prg(new Prg(seed).bytes(Prg.SEED_BYTES));
    for (int round = 0; round < 4; round++) {
      List<Boolean> secret = take(base, TOY.secretLength());
      List<Boolean> kept = new ArrayList<>();
      for (int tree = 0; tree < TOY.trees(); tree++) {
        BitSet samples = samples(secret, take(base, TOY.depth()), matrix);
        if (tree < TOY.trees() - TOY.keptTrees()) {
          next(sender, receiver);
          assertThat(BitSet.valueOf(new long[] {receiver.choices(0)})).isEqualTo(samples);
        } else {
          for (int leaf = 0; leaf < TOY.leaves(); leaf++) {
            kept.add(samples.get(leaf));
          }
        }
      }
      base = kept;
    }
  }

  private static List<Boolean> take(List<Boolean> queue, int count) {
    List<Boolean> taken = List.copyOf(queue.subList(0, count));
    queue.subList(0, count).clear();
    return taken;
  }

  private static BitSet samples(List<Boolean> secret, List<Boolean> path, Prg matrix) {
    int hole = 0;
    for (int level = 0; level < path.size(); level++) {
      hole |= path.get(level) ? 0 : 1 << level;
    }
    BitSet samples = new BitSet();
    samples.set(hole);
    for (int leaf = 0; leaf < TOY.leaves(); leaf++) {
      ByteBuffer column = ByteBuffer.wrap(matrix.bytes(40)).order(ByteOrder.LITTLE_ENDIAN);
      while (column.hasRemaining()) {
        if (secret.get(Math.floorMod(column.getInt(), secret.size()))) {
          samples.flip(leaf);
        }
      }
    }
    return samples;
  }

  /** With a base of zeros, the message for a tree's first level would be its left child. */
  @Test
  void everyLevelOfATreeIsSentUnderItsOwnBaseTransfer() {
    byte[] seed = Prg.newSeed();
    long[] offset = {5, 7};
    long[] base = new Random(2).longs(2L * (TOY.depth() + 3)).toArray();
    long[][] messages = new long[2][2 * TOY.depth()];
    for (int masked = 0; masked < 2; masked++) {
      new HalfTree(toReceiver, TOY, seed)
          .send(offset, new Prg(seed), masked == 1 ? base : new long[base.length], 3);
      meshes.get(0).flush();
      toSender.read(messages[masked], messages[masked].length);
    }
    for (int level = 0; level < TOY.depth(); level++) {
      assertThat(new Block(messages[0], level).xor(new Block(messages[1], level)))
          .isEqualTo(new Block(base, 3 + level));
    }
  }

  /** The plain way: the first child is drawn, and every later left child is its parent's hash. */
  @Test
  void aTreeGrowsFromADrawByTheHash() {
    byte[] hashSeed = Prg.newSeed();
    byte[] drawSeed = Prg.newSeed();
    long[] offset = {5, 7};
    HalfTree tree = new HalfTree(toReceiver, TOY, hashSeed);
    Prg draws = new Prg(drawSeed);
    Prg sameDraws = new Prg(drawSeed);
    BlockHash hash = new BlockHash(hashSeed, TOY.leaves(), null);
    for (int number = 0; number < 2; number++) {
      Block first = new Block(sameDraws.words(2), 0);
      List<Block> level = List.of(first, first.xor(new Block(offset, 0)));
      while (level.size() < TOY.leaves()) {
        List<Block> children = hashed(hash, level);
        for (int parent = 0; parent < level.size(); parent++) {
          children.add(level.get(parent).xor(children.get(parent)));
        }
        level = children;
      }
      long[] leaves = tree.send(offset, draws, new long[2 * TOY.depth()], 0);
      for (int leaf = 0; leaf < TOY.leaves(); leaf++) {
        assertThat(new Block(leaves, leaf))
            .isEqualTo(new Block(level.get(leaf).low & ~1L, level.get(leaf).high));
      }
    }
  }

  @Test
  void aPadIsStretchedByTheHash() {
    byte[] seed = Prg.newSeed();
    long[] pads = {1, 2, 3, 4};
    Stretcher stretcher = new Stretcher(seed, 8);
    BlockHash hash = new BlockHash(seed, 4, null);
    for (int transfer = 0; transfer < 2; transfer++) {
      long[] stretched = stretcher.stretch(pads, transfer, 8);
      assertThat(IntStream.range(0, 4).mapToObj(block -> new Block(stretched, block)))
          .containsExactlyElementsOf(
              hashed(hash, Collections.nCopies(4, new Block(pads, transfer))));
    }
  }

  private static List<Block> hashed(BlockHash hash, List<Block> blocks) {
    for (int i = 0; i < blocks.size(); i++) {
      hash.blocks()[2 * i] = blocks.get(i).low;
      hash.blocks()[2 * i + 1] = blocks.get(i).high;
    }
    hash.run(blocks.size());
    return new ArrayList<>(
        IntStream.range(0, blocks.size()).mapToObj(i -> new Block(hash.hashes(), i)).toList());
  }

  private void next(Ferret sender, Ferret receiver) {
    sender.next();
    meshes.get(0).flush();
    receiver.next();
  }

  private List<Ferret> started(LpnShape shape) {
    return Parallel.each(
        2,
        party -> {
          FerretStart start =
              party == 0
                  ? FerretStart.ofSender(toReceiver, shape, new OtSender(toReceiver))
                  : FerretStart.ofReceiver(toSender, shape, OtReceiver.begin(toSender).get());
          for (int part = 0; part < Exchanges.SILENT_START_PARTS; part++) {
            start.nextPart();
          }
          meshes.get(party).flush();
          return start.finish();
        });
  }
}
