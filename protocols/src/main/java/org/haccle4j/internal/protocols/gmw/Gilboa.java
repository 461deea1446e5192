package org.haccle4j.internal.protocols.gmw;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.haccle4j.internal.plan.schedule.CrossTerms;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Partner;

/**
 * Shares the product of one party's word x and another's vector y (Gilboa, Crypto 1999). For each
 * bit of x, a transfer gives the first party m + bit × y and the second a random m. Each adds up
 * what it has by the bits' weights.
 */
final class Gilboa {
  private final Committee committee;
  private final Supply supply;
  private final Map<Partner, Offers> offers = new HashMap<>();
  private final Map<Partner, Picks> picks = new HashMap<>();

  Gilboa(Committee committee, Supply supply) {
    this.committee = committee;
    this.supply = supply;
  }

  /** The top bit of a signed word counts negative. */
  static long weight(CrossTerms terms, int bit) {
    return terms.chooser().isSigned() && bit == terms.chooser().bits() - 1 ? -1L << bit : 1L << bit;
  }

  /** Adds this party's shares of all cross terms to the blocks' products. */
  void multiply(List<ShareBlock> blocks) {
    CrossTerms.slices(
        blocks.stream().map(ShareBlock::terms).toList(),
        (pieces, times) -> {
          multiply(blocks, pieces);
          for (int time = 1; time < times; time++) {
            multiply(blocks, List.of(pieces.get(0).repeated(time)));
          }
        });
  }

  /** Three flights, in each of which all write less than a window before any reads. */
  private void multiply(List<ShareBlock> blocks, List<CrossTerms.Piece> pieces) {
    committee.checkNotCancelled();
    Map<Offers, Slice> sent = new LinkedHashMap<>();
    Map<Picks, Slice> received = new LinkedHashMap<>();
    int self = committee.self();
    for (Partner partner : committee.partners()) {
      Slice out = new Slice(blocks, pieces, self, committee.numberOf(partner));
      Slice in = new Slice(blocks, pieces, committee.numberOf(partner), self);
      if (out.transfers() + in.transfers() > 0) {
        meet(partner);
      }
      if (out.transfers() > 0) {
        sent.put(Objects.requireNonNull(offers.get(partner)), out);
      }
      if (in.transfers() > 0) {
        received.put(Objects.requireNonNull(picks.get(partner)), in);
      }
    }
    sent.forEach(Offers::begin);
    committee.flush();
    received.forEach(Picks::begin);
    received.forEach(Picks::choose);
    committee.flush();
    sent.keySet().forEach(Offers::takeChoices);
    sent.forEach(Offers::offer);
    committee.flush();
    received.forEach(Picks::take);
  }

  /** The two draw a seed for each direction from their common stream. */
  private void meet(Partner partner) {
    if (!offers.containsKey(partner)) {
      byte[] first = partner.common().bytes(Prg.SEED_BYTES);
      byte[] second = partner.common().bytes(Prg.SEED_BYTES);
      offers.put(
          partner,
          new Offers(partner, supply.isSilent(partner, true), partner.weSend ? first : second));
      picks.put(
          partner,
          new Picks(partner, supply.isSilent(partner, false), partner.weSend ? second : first));
    }
  }
}
