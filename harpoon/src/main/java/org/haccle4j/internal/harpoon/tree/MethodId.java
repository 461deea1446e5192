package org.haccle4j.internal.harpoon.tree;

import org.jspecify.annotations.Nullable;

/**
 * A method's identity.
 *
 * @param owner the binary name of the class that declares it
 * @param selector its name and erased parameter types, as {@code merge(int[],int[])}; a constructor
 *     is named {@code <init>}
 */
public record MethodId(String owner, String selector) {
  // Written out, since linking the generated ones slows the first call.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MethodId id && owner.equals(id.owner) && selector.equals(id.selector);
  }

  @Override
  public int hashCode() {
    return 31 * owner.hashCode() + selector.hashCode();
  }

  public String name() {
    return selector.substring(0, selector.indexOf('('));
  }
}
