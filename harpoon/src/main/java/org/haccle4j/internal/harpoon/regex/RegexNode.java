package org.haccle4j.internal.harpoon.regex;

import java.util.List;

/** A parsed pattern. Lengths are in code points. */
sealed interface RegexNode {
  int UNBOUNDED = Integer.MAX_VALUE;

  default int shortest() {
    return 0;
  }

  default int longest() {
    return 0;
  }

  record Letter(CharClass members) implements RegexNode {
    @Override
    public int shortest() {
      return 1;
    }

    @Override
    public int longest() {
      return 1;
    }
  }

  record Series(List<RegexNode> parts) implements RegexNode {
    @Override
    public int shortest() {
      return capped(parts.stream().mapToLong(RegexNode::shortest).sum());
    }

    @Override
    public int longest() {
      return capped(parts.stream().mapToLong(RegexNode::longest).sum());
    }
  }

  record Either(RegexNode first, RegexNode second) implements RegexNode {
    @Override
    public int shortest() {
      return Math.min(first.shortest(), second.shortest());
    }

    @Override
    public int longest() {
      return Math.max(first.longest(), second.longest());
    }
  }

  enum Greed {
    GREEDY,
    LAZY,
    POSSESSIVE
  }

  record Quantified(RegexNode body, int least, int most, Greed greed) implements RegexNode {
    @Override
    public int shortest() {
      return capped((long) least * body.shortest());
    }

    @Override
    public int longest() {
      return capped((long) most * body.longest());
    }
  }

  /** Group {@code g} starts at the mark {@code 2g}, and ends at the next. */
  record GroupMark(int slot) implements RegexNode {}

  record Lookaround(RegexNode body, boolean isBehind, boolean isNegated) implements RegexNode {}

  enum Anchor implements RegexNode {
    START,
    END,
    END_OF_LAST_LINE,
    START_OF_LINE,
    END_OF_LINE,
    WORD_BOUNDARY
  }

  private static int capped(long length) {
    return (int) Math.min(length, UNBOUNDED);
  }
}
