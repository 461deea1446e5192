package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A method of {@code interpreter.py}, with the sizes that it is compiled for. */
public record Routine(String name, List<Integer> sizes) {
  static Routine of(String name, int... sizes) {
    return new Routine(name, Arrays.stream(sizes).boxed().toList());
  }

  public String python() {
    return sizes.stream()
        .map(size -> " " + size + ",")
        .collect(Collectors.joining("", "(\"" + name + "\",", ")"));
  }
}
