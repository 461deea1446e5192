package org.haccle4j.internal.protocols.psi;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.haccle4j.internal.plan.schedule.JoinShape;
import org.haccle4j.internal.protocols.crypto.PackedBits;
import org.haccle4j.internal.protocols.net.TappedLinks;
import org.haccle4j.internal.protocols.party.Committee;
import org.haccle4j.internal.protocols.party.Player;
import org.haccle4j.internal.protocols.testing.Parallel;

/** A holder and an asker with their keys made, on links that can be read. */
final class Couple {
  static final int HOLDER = 0;
  static final int ASKER = 1;

  final TappedLinks links;
  private final List<Duet> duets;

  Couple(boolean silent) {
    List<String> names = List.of("holder", "asker");
    links = new TappedLinks(names);
    duets =
        Parallel.each(
            2,
            self -> {
              Committee committee = new Player(links.meshes().get(self)).committee(names);
              committee.makeKeys((partner, sends) -> true);
              committee.startSilent((partner, sends) -> silent);
              return new Duet(
                  committee, committee.partners().get(0), self == ASKER, silent, silent);
            });
  }

  /** The links hold the messages of this call alone. */
  <T> List<T> play(Function<Duet, T> part) {
    links.forget();
    return Parallel.each(
        2,
        self -> {
          try {
            T result = part.apply(duets.get(self));
            duets.get(self).committee().flush();
            return result;
          } catch (RuntimeException | Error e) {
            links.meshes().get(self).abort(e);
            throw e;
          }
        });
  }

  List<CircuitPsi> join(
      JoinShape shape, long[][] keys, IntPredicate isValid, PackedBits values, long[][] asked) {
    return play(
        duet ->
            duet.isAsker()
                ? CircuitPsi.ask(duet, shape, asked)
                : CircuitPsi.hold(duet, shape, keys, isValid, values));
  }
}
