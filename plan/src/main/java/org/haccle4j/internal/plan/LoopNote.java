package org.haccle4j.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.stage.LoopFate;
import org.haccle4j.internal.plan.nest.LoopForm;
import org.jspecify.annotations.Nullable;

/**
 * What the stager and the outliner made of the loops on one line of source, for people to read.
 *
 * @param trips the most rounds that were rolled; 0 if none was
 * @param kinds how it runs. A helper's loop may run in one way at one call, and in another at the
 *     next.
 * @param obstacle what kept it from rolling, at some call or at all of them
 */
public record LoopNote(
    String file, int line, int trips, Set<LoopForm.Kind> kinds, @Nullable Obstacle obstacle) {
  private static final Comparator<LoopNote> SOURCE_ORDER =
      Comparator.comparing(LoopNote::file).thenComparingInt(LoopNote::line);

  /** Sentences on the statement at this place. */
  public record Obstacle(String file, int line, String why) {}

  /** One for each line, in source order. */
  static List<LoopNote> merge(List<LoopFate> fates, List<LoopForm> forms) {
    List<LoopNote> notes = new ArrayList<>();
    for (LoopFate fate : fates) {
      LoopFate.Obstacle met = fate.obstacle();
      Obstacle obstacle =
          met == null ? null : new Obstacle(met.span().file(), met.span().line(), met.why());
      notes.add(
          new LoopNote(fate.span().file(), fate.span().line(), fate.trips(), Set.of(), obstacle));
    }
    for (LoopForm form : forms) {
      notes.add(new LoopNote(form.file(), form.line(), form.trips(), Set.of(form.kind()), null));
    }
    Map<LoopNote, LoopNote> byLine = new TreeMap<>(SOURCE_ORDER);
    notes.forEach(note -> byLine.merge(note, note, LoopNote::and));
    return List.copyOf(byLine.values());
  }

  private LoopNote and(LoopNote other) {
    Set<LoopForm.Kind> both = EnumSet.noneOf(LoopForm.Kind.class);
    both.addAll(kinds);
    both.addAll(other.kinds);
    return new LoopNote(
        file,
        line,
        Math.max(trips, other.trips),
        both,
        obstacle == null ? other.obstacle : obstacle);
  }

  public boolean isRolled() {
    return trips > 0;
  }

  /** Such as {@code rolled, 1,000 rounds: a map, all rounds at once}. */
  public String summary() {
    if (!isRolled()) {
      return "not rolled";
    }
    String rolled =
        String.format(
            Locale.ROOT, "rolled%s, %,d rounds", obstacle == null ? "" : " in part", trips);
    StringJoiner text = new StringJoiner("; ", rolled + ": ", "").setEmptyValue(rolled);
    kinds.forEach(kind -> text.add(meaning(kind)));
    return text.toString();
  }

  private static String meaning(LoopForm.Kind kind) {
    return switch (kind) {
      case MAP -> "a map, all rounds side by side";
      case REDUCTION -> "a reduction, side by side and then combined";
      case SCAN -> "a scan, side by side once its running values are known";
      case FOLD -> "a fold, one round after another";
      case UNROLLED -> "written out inside one kernel";
    };
  }
}
