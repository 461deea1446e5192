package haccle;

/** An angle as a count of quarter turns, and a rest of at most about pi / 4 in two parts. */
final class Angle {
  /** Only the lowest two bits count. */
  final int quarters;

  final double head;
  final double tail;

  Angle(int quarters, double head, double tail) {
    this.quarters = quarters;
    this.head = head;
    this.tail = tail;
  }

  static boolean isSmall(double size) {
    return Doubles.rank(size) <= 0x3fe921fb;
  }

  static Angle of(double size) {
    boolean huge = Doubles.rank(size) > 0x413921fb;
    Angle far = HugeAngle.reduce(size);
    Angle near = reduce(size);
    return new Angle(
        (huge ? far.quarters : near.quarters) & 3,
        huge ? far.head : near.head,
        huge ? far.tail : near.tail);
  }

  /**
   * Up to 2^20 quarter turns. It takes off pi / 2 in pieces of 33 bits, whose multiples are exact,
   * and uses a further piece where the earlier ones cancelled most of the argument.
   */
  private static Angle reduce(double size) {
    int quarters = isSmall(size) ? 0 : (int) (size * (2 / Math.PI) + 0.5) & 0x1fffff;
    double turns = quarters;
    double most = turns * 0x1.921fb544p0;
    double rest1 = size - most;
    double owed1 = turns * 0x1.0b4611a626331p-34;
    double head1 = rest1 - owed1;

    double piece2 = turns * 0x1.0b4611a6p-34;
    double rest2 = rest1 - piece2;
    double owed2 = turns * 0x1.3198a2e037073p-69 - (rest1 - rest2 - piece2);
    double head2 = rest2 - owed2;

    double piece3 = turns * 0x1.3198a2ep-69;
    double rest3 = rest2 - piece3;
    double owed3 = turns * 0x1.b839a252049c1p-104 - (rest2 - rest3 - piece3);

    boolean mayCancel = quarters >= 32 | Doubles.rank(size) == Doubles.rank(most);
    boolean second = mayCancel & Doubles.field(size) - Doubles.field(head1) > 16;
    boolean third = second & quarters != 1 & Doubles.field(size) - Doubles.field(head2) > 49;
    double rest = third ? rest3 : second ? rest2 : rest1;
    double owed = third ? owed3 : second ? owed2 : owed1;
    double head = third ? rest3 - owed3 : second ? head2 : head1;
    return new Angle(quarters, head, rest - head - owed);
  }
}
