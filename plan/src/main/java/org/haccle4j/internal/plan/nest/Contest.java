package org.haccle4j.internal.plan.nest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cells that a round replaces together or not at all, by a rule under which the winner of some
 * rounds can stand for them all. Rounds keep their order, so ties go as in the source.
 *
 * <pre>
 * if (a[i] > best) { best = a[i]; place = i; }         the greatest
 * if (!found && a[i] == t) { found = true; r = i; }    the first
 * if (a[i] == t) r = b[i];                             the last
 * </pre>
 *
 * @param at the run, which lies directly in the loop
 * @param guard true if the round makes an offer
 * @param test true if that beats what the cells hold
 * @param keys of the test, those of the cells and of the offer; in the order in which it compares
 *     them
 */
public record Contest(Body.Placed at, List<Offer> offers, int guard, int test, List<Keys> keys) {
  /** One function, of the cells and of what is offered for them. */
  public record Keys(int held, int offered) {}

  /** The test for other nodes in place of the cells' and the offers', in their order. */
  public int beats(Workspace space, List<Integer> held, List<Integer> offered) {
    Map<Integer, Integer> replacements = inPlaceOfCells(offers, held);
    for (Keys key : keys) {
      replacements.put(
          key.offered(), space.substitute(key.held(), inPlaceOfCells(offers, offered)));
    }
    return space.substitute(test, replacements);
  }

  static Map<Integer, Integer> inPlaceOfCells(List<Offer> offers, List<Integer> nodes) {
    Map<Integer, Integer> replacements = new HashMap<>();
    for (int i = 0; i < offers.size(); i++) {
      replacements.put(offers.get(i).load().node(), nodes.get(i));
    }
    return replacements;
  }

  public static List<Integer> offered(List<Offer> offers) {
    List<Integer> offered = new ArrayList<>();
    for (Offer offer : offers) {
      offered.add(offer.offered());
    }
    return offered;
  }
}
