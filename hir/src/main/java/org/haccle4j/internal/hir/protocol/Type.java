package org.haccle4j.internal.hir.protocol;

/** Where a value is, and who may come to see it. Its width is word HIR's concern. */
sealed interface Type {
  Type PUBLIC = new Public();

  /** Everyone knows it. */
  record Public() implements Type {
    /** Written out, since linking a generated one slows a first call. */
    @Override
    public boolean equals(Object other) {
      return other instanceof Public;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  /** In the clear at these people; at nobody for what the players draw together. */
  record Clear(Group holders) implements Type {}

  /** Nobody sees it until it is disclosed, and then only observers. */
  sealed interface Hidden extends Type {
    Group observers();

    Hidden observedBy(Group observers);
  }

  record Shared(Group players, int threshold, Group observers) implements Hidden {
    @Override
    public Hidden observedBy(Group observers) {
      return new Shared(players, threshold, observers);
    }

    /** Written out, since linking a generated one slows a first call. */
    @Override
    public boolean equals(Object other) {
      return other instanceof Shared that
          && players.equals(that.players)
          && threshold == that.threshold
          && observers.equals(that.observers);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * players.hashCode() + threshold) + observers.hashCode();
    }
  }

  /** A ciphertext, or wire labels. Behind a mask, decrypting it tells the key holder nothing. */
  record Encrypted(int keyHolder, int evaluator, boolean masked, Group observers)
      implements Hidden {
    @Override
    public Hidden observedBy(Group observers) {
      return new Encrypted(keyHolder, evaluator, masked, observers);
    }
  }
}
