import java.util.*;
import org.haccle4j.annotations.*;

/** A caller's collections, in a file that makes none of its own. */
final class Callers {
  static void map(@Sec int secret, HashMap<Integer, Integer> map) {
    map.put(1, secret);
    int back = map.get(1);
    System.out.println(back); // expect: leak
  }

  static void list(@Sec int secret, ArrayList<Integer> list) {
    list.add(secret);
    int back = list.get(0);
    System.out.println(back); // expect: leak
  }

  static void heap(@Sec int secret, PriorityQueue<Integer> heap) {
    heap.add(secret);
    int back = heap.peek();
    System.out.println(back); // expect: leak
  }

  static void tree(@Sec int secret, TreeSet<Integer> tree) {
    tree.add(secret);
    int back = tree.first();
    System.out.println(back); // expect: leak
  }

  static void set(@Sec int secret, HashSet<Integer> set) {
    set.add(secret);
    boolean hasOne = set.contains(1);
    System.out.println(hasOne); // expect: leak
  }

  static void anotherList(@Sec int secret, ArrayList<Integer> into, ArrayList<Integer> open) {
    into.add(secret);
    int first = open.get(0);
    System.out.println(first); // warning: unsupported
  }
}
