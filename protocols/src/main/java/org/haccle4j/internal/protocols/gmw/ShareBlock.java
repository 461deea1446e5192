package org.haccle4j.internal.protocols.gmw;

import org.haccle4j.internal.plan.schedule.CrossTerms;
import org.haccle4j.internal.protocols.executor.Panel;

/** One party's shares of the factors of a block, as entries and vectors, and of its products. */
interface ShareBlock {
  CrossTerms terms();

  /** The rows of the matrix product; for pairs, one row. */
  long[][] products();

  long choice(int entry);

  /** Sets the vector that this entry of another party meets. */
  void offer(int entry, long[] vector);

  /** Takes a share of an entry times its vector. */
  void add(int entry, long[] vector);

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record OfPairs(CrossTerms terms, long[] left, long[] right, long[][] products)
      implements ShareBlock {
    @Override
    public long choice(int entry) {
      return (terms.leftChooses() ? left : right)[entry];
    }

    @Override
    public void offer(int entry, long[] vector) {
      vector[0] = (terms.leftChooses() ? right : left)[entry];
    }

    @Override
    public void add(int entry, long[] vector) {
      products[0][entry] += vector[0];
    }
  }

  /** The entries go through the depth first, and then the left's rows or the right's columns. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record OfMatrices(
      CrossTerms terms, Panel left, long[] ofLeft, Panel right, long[] ofRight, long[][] products)
      implements ShareBlock {
    private int depth() {
      return right.rows().length;
    }

    @Override
    public long choice(int entry) {
      return terms.leftChooses()
          ? left.entry(ofLeft, entry / depth(), entry % depth())
          : right.entry(ofRight, entry % depth(), entry / depth());
    }

    @Override
    public void offer(int entry, long[] vector) {
      int inner = entry % depth();
      for (int i = 0; i < terms.length(); i++) {
        vector[i] =
            terms.leftChooses() ? right.entry(ofRight, inner, i) : left.entry(ofLeft, i, inner);
      }
    }

    @Override
    public void add(int entry, long[] vector) {
      int outer = entry / depth();
      for (int i = 0; i < terms.length(); i++) {
        if (terms.leftChooses()) {
          products[outer][i] += vector[i];
        } else {
          products[i][outer] += vector[i];
        }
      }
    }
  }
}
