package org.haccle4j.internal.protocols.party;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.protocols.net.Mesh;

/** The parties of one run, as one of them sees them. */
public final class Committee {
  private final Mesh mesh;
  private final List<String> members;
  private final List<Partner> partners;
  private final Triples triples;

  Committee(Mesh mesh, List<String> members, List<Partner> partners, Triples triples) {
    this.mesh = mesh;
    this.members = List.copyOf(members);
    this.partners = partners;
    this.triples = triples;
  }

  public List<String> members() {
    return members;
  }

  /** This party's place among the members. */
  public int self() {
    return members.indexOf(mesh.self());
  }

  /** Triples that were made ahead and are still unused. */
  public long spareTriples() {
    return triples.available();
  }

  /** Sends the message to every other member, and gives theirs, which are as long, by name. */
  public Map<String, byte[]> broadcast(byte[] message) {
    List<byte[]> answers = exchange(partner -> message, message.length);
    Map<String, byte[]> byName = new LinkedHashMap<>();
    for (int i = 0; i < answers.size(); i++) {
      byName.put(partners.get(i).link.peer(), answers.get(i));
    }
    return byName;
  }

  public List<byte[]> exchange(Function<Partner, byte[]> outgoing, int incomingLength) {
    return exchange(outgoing, partner -> incomingLength);
  }

  /** One round of messages of any size, given and returned for each of {@link #partners}. */
  public List<byte[]> exchange(
      Function<Partner, byte[]> outgoing, ToIntFunction<Partner> incomingLength) {
    List<byte[]> out = new ArrayList<>();
    List<byte[]> in = new ArrayList<>();
    int longest = 0;
    for (int i = 0; i < partners.size(); i++) {
      out.add(outgoing.apply(partners.get(i)));
      in.add(new byte[incomingLength.applyAsInt(partners.get(i))]);
      longest = Math.max(longest, Math.max(out.get(i).length, in.get(i).length));
    }
    int step = Exchanges.STEP_BYTES;
    for (int start = 0; start < longest; start += step) {
      for (int i = 0; i < partners.size(); i++) {
        partners.get(i).link.write(out.get(i), start, part(out.get(i), start, step));
      }
      for (int i = 0; i < partners.size(); i++) {
        partners.get(i).link.read(in.get(i), start, part(in.get(i), start, step));
      }
    }
    mesh.flush();
    return in;
  }

  private static int part(byte[] message, int start, int step) {
    return Math.max(0, Math.min(step, message.length - start));
  }

  /** XORs this party's share of a fresh sharing of zero into the first words. */
  public void reshare(long[] words, int count) {
    for (Partner partner : partners) {
      partner.common().xorInto(words, count);
    }
  }

  /** As {@link #reshare}, for shares that are added modulo a power of two. */
  public void reshareSums(long[] words, int count) {
    for (Partner partner : partners) {
      long[] masks = new long[count];
      partner.common().xorInto(masks, count);
      long sign = partner.weSend ? 1 : -1;
      for (int word = 0; word < count; word++) {
        words[word] += sign * masks[word];
      }
    }
  }

  /** For work that may not touch a link for a long time. */
  public void checkNotCancelled() {
    mesh.checkNotCancelled();
  }

  /** A common stream with each partner, and the base transfers if they are asked for. */
  public void makeKeys(boolean forTransfers) {
    makeKeys((partner, sends) -> forTransfers && partner.weSend == sends);
  }

  /** The test is given a partner, and whether this party would be the sender of the transfers. */
  public void makeKeys(BiPredicate<Partner, Boolean> wanted) {
    Partner.makeKeys(partners, wanted);
    mesh.flush();
  }

  /** The test is as for the keys, which must be there. */
  public void startSilent(BiPredicate<Partner, Boolean> wanted) {
    Partner.startSilent(partners, wanted, mesh::flush);
  }

  public void flush() {
    mesh.flush();
  }

  /** The other members, in order. */
  public List<Partner> partners() {
    return partners;
  }

  public int numberOf(Partner partner) {
    return members.indexOf(partner.link.peer());
  }

  public Triples triples() {
    return triples;
  }
}
