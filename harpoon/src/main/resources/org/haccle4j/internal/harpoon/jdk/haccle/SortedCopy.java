package haccle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** A copy that is sorted before anything reads it. Only ties could show its source's order. */
public final class SortedCopy {
  public static ArrayList<Object> of(Collection<?> source) {
    if (!isOpen(source)) {
      return new ArrayList<Object>(source);
    }
    ArrayList<Object> copy = new ArrayList<Object>();
    new TableViews.InAnyOrder((TableViews.View<?>) source).each(item -> copy.add(item));
    return copy;
  }

  public static void sort(Collection<?> source, List<Object> copy, Comparator<Object> order) {
    if (isOpen(source)) {
      Bag<Object> items = (Bag<Object>) copy;
      items.each(item -> checkTies((Bag<?>) source, order, item));
      if (Ranges.most(items.size()) == 2 && items.size() == 2) {
        Orders.comparePurely(order, items.at(0), items.at(1));
      }
    }
    copy.sort(order);
  }

  private static void checkTies(Bag<?> source, Comparator<Object> order, Object item) {
    if (!Orders.tellsApart(order, item, source instanceof TableViews.EntryView)) {
      // An initialiser passes this, and the facade compares what it made. A log passes it too, but
      // asks for a proof only of later walks.
      source.checkOrdered();
      if (source.isLogged()) {
        Orders.refuseTies();
      }
    }
  }

  /** A handler could tell which item a comparator threw for first. */
  private static boolean isOpen(Collection<?> source) {
    return source instanceof TableViews.View && Bag.hasOpenOrder(source) && !Intrinsics.isHandled();
  }
}
