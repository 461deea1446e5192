package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Slots that hold {@link Exact}s: a column for each limb at each scale that has been stored. A
 * number has zeros in the columns that it does not need, so all slots have one shape and no tag.
 */
final class ExactSlots extends Storage {
  private final SortedMap<Integer, List<LimbColumn>> parts = new TreeMap<>();

  /** As the difference from the first, so that one scale for all leaves the column blank. */
  private final LimbColumn scale;

  private int firstScale;
  private @Nullable Extent span;
  private Map<Integer, Integer> marks = Map.of();

  private final FirstVisits<Bounds> visits = new FirstVisits<>(this, this::bounds);

  /** Of all slots at one time. A column that is not among them held only zeros. */
  private record Bounds(Map<LimbColumn, Extent> limbs, Extent span, Map<Integer, Integer> marks) {}

  private final class LimbColumn {
    final Numbers words;

    /** Of what has been stored. No run uses a slot before that. */
    @Nullable Extent extent;

    LimbColumn(int width, @Nullable Extent extent) {
      words = new Numbers(machine, home, width, length);
      this.extent = extent;
    }

    Limb read(Num slot, Bounds bounds) {
      Extent known = bounds.limbs.getOrDefault(this, Extent.ZERO);
      return new Limb(
          known.isPoint() ? Num.of(words.width, known.min().longValue()) : words.read(slot), known);
    }

    void write(Num slot, Num guard, Limb limb) {
      extent = widened(extent, limb.extent());
      words.write(slot, guard, limb.word());
    }
  }

  ExactSlots(Machine machine, Home home, long length) {
    super(machine, home, length);
    scale = new LimbColumn(Integer.SIZE, null);
  }

  @Override
  Value read(Num slot) {
    noteRead();
    Bounds bounds = visits.at(slot);
    SortedMap<Integer, Whole> read = new TreeMap<>();
    parts.forEach(
        (held, columns) -> {
          List<Limb> limbs =
              columns.stream()
                  .filter(bounds.limbs::containsKey)
                  .map(column -> column.read(slot, bounds))
                  .toList();
          if (!limbs.isEmpty()) {
            read.put(held, Whole.of(limbs));
          }
        });
    Limb shown = scale.read(slot, bounds).plus(machine.wires, firstScale);
    return new Exact(read, shown, bounds.span, bounds.marks).toObject();
  }

  private Bounds bounds() {
    Map<LimbColumn, Extent> limbs = new HashMap<>();
    Stream.concat(Stream.of(scale), parts.values().stream().flatMap(List::stream))
        .forEach(each -> limbs.put(each, Objects.requireNonNullElse(each.extent, Extent.ZERO)));
    return new Bounds(limbs, Objects.requireNonNullElse(span, Extent.ZERO), marks);
  }

  @Override
  void write(Num slot, Num guard, Value value) {
    // If a later write adds a column, this one must clear it, and so be staged again.
    noteRead();
    visits.noteWrite(slot);
    Exact number = atAKnownScale(machine.exacts.of(value));
    number.parts().forEach((held, part) -> makeRoom(held, part.limbs().size()));
    parts.forEach(
        (held, columns) -> {
          for (int i = 0; i < columns.size(); i++) {
            columns.get(i).write(slot, guard, number.part(held).limb(i));
          }
        });
    Limb shown = number.scale();
    firstScale = span == null && shown.word().isConstant() ? shown.min().intValue() : firstScale;
    scale.write(slot, guard, shown.plus(machine.wires, -firstScale));
    span = widened(span, number.span());
    Map<Integer, Integer> lowered = new TreeMap<>(number.marks());
    lowered.replaceAll((site, depth) -> Math.min(depth, home.scope().depth));
    Map<Integer, Integer> all = Exact.joined(marks, lowered);
    version += all.equals(marks) ? 0 : 1;
    marks = all;
  }

  private Exact atAKnownScale(Exact number) {
    if (machine.exacts.isRunning(number) || number.parts().size() != 1) {
      return number;
    }
    Scaled value = machine.exacts.value(number);
    SortedMap<Integer, List<LimbColumn>> finer = parts.tailMap(value.held());
    int held = finer.isEmpty() ? value.held() : finer.firstKey();
    Scaled moved = new Scaled(value.at(new Wholes(machine.wires), held), held);
    return Exact.of(moved, number.span(), number.marks()).withScale(number.scale());
  }

  private void makeRoom(int held, int limbs) {
    List<LimbColumn> columns = parts.computeIfAbsent(held, unused -> new ArrayList<>());
    while (columns.size() < limbs) {
      columns.add(new LimbColumn(Long.SIZE, span == null ? null : Extent.ZERO));
      version++;
    }
  }

  private Extent widened(@Nullable Extent known, Extent more) {
    if (known != null && known.covers(more)) {
      return known;
    }
    version++;
    return known == null ? more : known.join(more);
  }

  @Override
  void addContents(Collection<Value> found) {
    noteRead();
    scale.words.addContents(found);
    parts.values().forEach(columns -> columns.forEach(column -> column.words.addContents(found)));
  }
}
