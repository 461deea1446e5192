package org.haccle4j.internal.harpoon.stage;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.Span;

/**
 * The constants that an initialiser worked out in a loop over a hash table. It took the items as
 * they were added, so only a facade can tell that the JVM's order has given the same.
 */
final class OpenOrders {
  // Each with the loop that it depends on.
  private final Map<Field, Span> fields = new LinkedHashMap<>();
  private final Map<Obj, Span> objects = new LinkedHashMap<>();

  void add(Field field, Span loop) {
    fields.putIfAbsent(field, loop);
  }

  void add(Obj object, Span loop) {
    objects.putIfAbsent(object, loop);
  }

  /** The first loop on which anything that was read depends. */
  Optional<Span> behind(StaticReads reads) {
    return Stream.concat(
            fields.entrySet().stream().filter(entry -> reads.fields.contains(entry.getKey())),
            objects.entrySet().stream().filter(entry -> reads.has(entry.getKey())))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** The facade cannot tell one lambda from another, so the order may not have placed any. */
  Optional<Finding> doubt(StaticReads byRun, StaticHeap heap, Collection<Obj> compared) {
    Optional<Span> loop = behind(byRun);
    if (loop.isPresent() && compared.stream().anyMatch(heap::isCode)) {
      throw Stop.unsupported(
          loop.get(),
          "The order of a HashMap or a HashSet in an initialiser, beside constants that are functions,",
          "Java leaves it open, so use a LinkedHashMap or a LinkedHashSet.");
    }
    return loop.map(Message.CONSTANT_IN_HASH_ORDER::at);
  }
}
