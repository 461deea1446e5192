package shop;

import org.haccle4j.annotations.*;

/** A closed entry point that two servers compute. */
public final class Raffle {
  public record Outcome(int pot, long[] tickets) {}

  private Raffle() {}

  /** The tickets take more than 4 KB, so the generator that draws them has to refill. */
  @EntryPoint
  @Reveal
  public static Outcome draw(
      @Sec("host") int prize, @Sec("guest") int stake, @SecRandom @Length(520) long[] tickets) {
    return new Outcome(prize + stake, tickets);
  }
}
