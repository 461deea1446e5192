package org.haccle4j.internal.protocols.rep3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.haccle4j.internal.protocols.executor.RingShares;

/**
 * Sorts by short keys, a bit at a time from the lowest (Chida et al., ePrint 2019/695). Running
 * counts of a bit give each row's new place. The places are shuffled and then opened, which shows a
 * uniform permutation and nothing else.
 */
final class RadixSort {
  private final Circle circle;
  private final Rep3Rings rings;
  private final Openings openings;
  private final Supplier<Shuffle> shuffles;
  private final int width;

  /** The supplier draws a new shuffle each time, and a row's number has this width. */
  RadixSort(Rep3Rings rings, Openings openings, Supplier<Shuffle> shuffles, int width) {
    this.circle = openings.circle();
    this.rings = rings;
    this.openings = openings;
    this.shuffles = shuffles;
    this.width = width;
  }

  /** For unsigned keys of at most 64 bits, which it uses up. */
  Shuffle orderOf(SharedRows keys) {
    List<Shuffle> passes = new ArrayList<>(List.of(to(placesByLowestBit(keys))));
    for (SharedRows rest = keys; rest.bits > 1; ) {
      rest = withoutLowestBit(rest);
      passes.get(passes.size() - 1).apply(rest, false);
      passes.add(to(placesByLowestBit(rest)));
    }
    if (passes.size() == 1) {
      return passes.get(0);
    }
    // One shuffle stands for them all, so that a move takes no more.
    SharedRows places = new SharedRows(keys.count, width);
    places.putPublic(circle.self, 0, width, place -> place);
    for (int pass = passes.size() - 1; pass >= 0; pass--) {
      passes.remove(pass).apply(places, true);
    }
    return to(places);
  }

  /** The shuffle that takes each row to its place. */
  private Shuffle to(SharedRows places) {
    Shuffle shuffle = shuffles.get();
    shuffle.apply(places, false);
    shuffle.append(openings.permutation(places));
    return shuffle;
  }

  private static SharedRows withoutLowestBit(SharedRows keys) {
    SharedRows rest = new SharedRows(keys.count, keys.bits - 1);
    Arrays.setAll(rest.first, row -> keys.first[row] >>> 1);
    Arrays.setAll(rest.second, row -> keys.second[row] >>> 1);
    return rest;
  }

  /** With s ones before it and z zeros in all, row i goes to {@code i - s + bit (z + 2s - i)}. */
  private SharedRows placesByLowestBit(SharedRows keys) {
    SharedRows bits = lowestBitsInRing(keys);
    long ownOne = circle.self == 0 ? 1 : 0;
    long nextOne = circle.self == 2 ? 1 : 0;
    long ownZeros = ownOne * keys.count - Arrays.stream(bits.first).sum();
    long nextZeros = nextOne * keys.count - Arrays.stream(bits.second).sum();
    long ownOnes = 0;
    long nextOnes = 0;
    long[] places = new long[keys.count];
    for (int row = 0; row < places.length; row++) {
      long ownJump = ownZeros + 2 * ownOnes - ownOne * row;
      long nextJump = nextZeros + 2 * nextOnes - nextOne * row;
      long product = bits.first[row] * (ownJump + nextJump) + bits.second[row] * ownJump;
      places[row] = ownOne * row - ownOnes + product;
      ownOnes += bits.first[row];
      nextOnes += bits.second[row];
    }
    return replicated(places);
  }

  /** Party 0 inputs u = x₀ XOR x₁, and the bit is {@code u (1 - 2 x₂) + x₂}. */
  private SharedRows lowestBitsInRing(SharedRows keys) {
    long[] known = new long[circle.self == 0 ? keys.count : 0];
    Arrays.setAll(known, row -> (keys.first[row] ^ keys.second[row]) & 1);
    long[] share = rings.hide(0, known, width, keys.count);
    for (int row = 0; row < share.length; row++) {
      long last = (circle.self == 1 ? keys.second : keys.first)[row] & 1;
      share[row] =
          circle.self == 0 ? 0 : share[row] * (1 - 2 * last) + (circle.self == 2 ? last : 0);
    }
    return replicated(share);
  }

  private SharedRows replicated(long[] shares) {
    RingShares.Word word = new RingShares.Word(width, new long[][] {shares, null});
    rings.replicate(List.of(word));
    return new SharedRows(width, shares, Objects.requireNonNull(word.planes()[1]));
  }
}
