package org.haccle4j.internal.protocols.psi;

import java.util.Arrays;
import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.party.ChosenPads;

/** The chooser's side of an {@link Offering}. It sends its choices one slice ahead. */
final class Choosing {
  private final Duet duet;
  private final JoinShape.Leg leg;
  private final PackedBits choices;
  private ChosenPads pads;
  private ChosenPads ahead;
  private PackedBits message = new PackedBits(0);
  private long slice = -1;
  private int groups;
  private int group;
  private long chosen;

  /** The choices are those of all groups, in order. */
  Choosing(Duet duet, JoinShape.Leg leg, PackedBits choices) {
    this.duet = duet;
    this.leg = leg;
    this.choices = choices;
    pads = new ChosenPads(duet.partner(), duet.choosesSilently());
    ahead = new ChosenPads(duet.partner(), duet.choosesSilently());
    choose(0);
  }

  private void choose(long next) {
    if (next < leg.slices()) {
      int transfers = leg.groupsIn(next) * leg.choiceBits();
      int first = Blocks.words(next * leg.groupsInSlice() * leg.choiceBits());
      ahead.begin(transfers);
      ahead.choose(Arrays.copyOfRange(choices.words(), first, first + Blocks.words(transfers)));
      duet.beat();
    }
  }

  /**
   * Puts the next group's offer into the array, and gives the place of its first transfer among the
   * {@link #pads}.
   */
  int next(long[] offer) {
    if (group == groups) {
      ChosenPads spent = pads;
      pads = ahead;
      ahead = spent;
      choose(++slice + 1);
      groups = leg.groupsIn(slice);
      group = 0;
      message = new PackedBits((long) groups * leg.offeredBits());
      duet.link().read(message.words(), message.words().length);
    }
    message.get((long) group * leg.offeredBits(), leg.offeredBits(), offer, 0);
    chosen += leg.choiceBits();
    return group++ * leg.choiceBits();
  }

  /** Of the group that {@link #next} gave last. */
  long choice() {
    return choices.get(chosen - leg.choiceBits(), leg.choiceBits());
  }

  long[] pads() {
    return pads.pads();
  }
}
