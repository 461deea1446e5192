package haccle;

import java.util.Collection;

/** A set, as the keys of a map that nobody else sees. */
public abstract class TableSet<E> extends TableViews.KeyView<E> {
  public TableSet(Table<E, Object> table) {
    super(table);
  }

  public boolean add(E item) {
    boolean fresh = table.find(item) < 0;
    if (fresh) {
      ((Table<E, Object>) table).insert(item, null);
    }
    table.keys.markNotEmpty();
    return fresh;
  }

  public boolean addAll(Collection<? extends E> more) {
    int before = size();
    table.addEach(more, item -> add((E) item));
    return size() != before;
  }
}
