package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Step;

/**
 * Takes rows from bits into as few ring words as hold them, and back, since MP-SPDZ shuffles only
 * words. Both ways are kernels, with the row in counter 0.
 */
final class RowWords {
  static final Index OWN_ROW = new Index.Linear(0, List.of(new Index.Term(0, 1)));

  /** Where a field lies. */
  private record Spot(int word, int lowest, int width) {}

  private final Traits traits;
  private final Regions regions;
  private final List<Step.Span> lanes;
  private final List<Spot> spots = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();
  private final List<Integer> columns;

  RowWords(Traits traits, Regions regions, int rows, List<Integer> fieldWidths) {
    this.traits = traits;
    this.regions = regions;
    lanes = List.of(new Step.Span(0, rows));
    for (int width : fieldWidths) {
      int word = 0;
      while (word < widths.size() && widths.get(word) + width > Long.SIZE) {
        word++;
      }
      if (word == widths.size()) {
        widths.add(0);
      }
      spots.add(new Spot(word, widths.get(word), width));
      widths.set(word, widths.get(word) + width);
    }
    columns = regions.spareColumns(Region.Kind.WORDS, rows, widths);
  }

  List<Region> words() {
    return columns.stream().map(regions::column).toList();
  }

  Step.Apply packing(List<Operand> fields) {
    Graph graph = new Graph();
    List<Integer> inputs = new ArrayList<>();
    int[] words = widths.stream().mapToInt(width -> graph.constant(width, 0)).toArray();
    for (Spot spot : spots) {
      int width = widths.get(spot.word());
      int field = Fragments.input(graph, spot.width(), inputs);
      int wide = spot.width() == width ? field : graph.convert(Op.ZERO_EXTEND, field, width);
      int placed = graph.binary(Op.SHL, wide, graph.constant(width, spot.lowest()));
      words[spot.word()] = graph.binary(Op.XOR, words[spot.word()], placed);
    }
    List<Operand> reads = new ArrayList<>(fields);
    List<Operand> writes = new ArrayList<>();
    for (int word = 0; word < words.length; word++) {
      for (int part = 0; part < traits.masks(); part++) {
        reads.add(new Operand.Mask(columns.get(word), OWN_ROW, part));
        words[word] =
            graph.binary(Op.SUB, words[word], Fragments.input(graph, widths.get(word), inputs));
      }
      writes.add(new Operand.Rest(columns.get(word), OWN_ROW));
    }
    Kernel kernel = Fragments.kernel(graph, inputs, Arrays.stream(words).boxed().toList());
    return new Step.Apply(kernel, lanes, reads, writes);
  }

  /** Into a column of bits for each field. */
  Step.Apply unpacking(List<Integer> targets) {
    Graph graph = new Graph();
    List<Integer> inputs = new ArrayList<>();
    List<Operand> reads = new ArrayList<>();
    int[] words = widths.stream().mapToInt(width -> graph.constant(width, 0)).toArray();
    for (int word = 0; word < words.length; word++) {
      for (int part = 0; part < traits.summands(); part++) {
        reads.add(new Operand.Summand(columns.get(word), OWN_ROW, part, widths.get(word)));
        words[word] =
            graph.binary(Op.ADD, words[word], Fragments.input(graph, widths.get(word), inputs));
      }
    }
    List<Integer> fields =
        spots.stream()
            .map(spot -> Fragments.bits(graph, words[spot.word()], spot.lowest(), spot.width()))
            .toList();
    return new Step.Apply(Fragments.kernel(graph, inputs, fields), lanes, reads, cells(targets));
  }

  static List<Operand> cells(List<Integer> columns) {
    return columns.stream().<Operand>map(column -> new Operand.Cell(column, OWN_ROW)).toList();
  }
}
