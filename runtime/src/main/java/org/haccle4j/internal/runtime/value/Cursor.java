package org.haccle4j.internal.runtime.value;

import java.util.Arrays;

/** Where a reading is. A path such as {@code rows[7].age} is made only for errors. */
final class Cursor {
  /** The index in each of the sequences around the value that is being read. */
  private int[] indices = new int[4];

  /** {@code depth} is the number of sequences around this one. */
  void move(int depth, int index) {
    if (depth >= indices.length) {
      indices = Arrays.copyOf(indices, 2 * depth);
    }
    indices[depth] = index;
  }

  IllegalArgumentException bad(Part part, String what) {
    return new IllegalArgumentException(place(part) + " " + what);
  }

  String place(Part part) {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < part.key.length(); i++) {
      text.append(part.key.charAt(i));
      if (part.key.charAt(i) == '[') {
        text.append(indices[depth++]);
      }
    }
    return text.toString();
  }

  static String nameOf(Object value) {
    return value.getClass().getTypeName();
  }
}
