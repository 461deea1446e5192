package org.haccle4j.internal.codegen.mpspdz.rolled;

import java.util.List;
import org.haccle4j.internal.plan.program.Index;

/** A monomial whose factors are located. */
record LocatedMonomial(long coefficient, List<Factor> factors) {
  record Factor(Region region, Index index) {
    boolean isSecret() {
      return region.kind() == Region.Kind.WORDS;
    }
  }

  /** Whether it takes the protocol's multiplication. */
  boolean isProduct() {
    return factors.size() == 2 && factors.stream().allMatch(Factor::isSecret);
  }
}
