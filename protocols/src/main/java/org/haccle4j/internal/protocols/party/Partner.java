package org.haccle4j.internal.protocols.party;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.haccle4j.internal.plan.schedule.Exchanges;
import org.haccle4j.internal.plan.schedule.LpnShape;
import org.haccle4j.internal.protocols.crypto.Ferret;
import org.haccle4j.internal.protocols.crypto.FerretStart;
import org.haccle4j.internal.protocols.crypto.OtReceiver;
import org.haccle4j.internal.protocols.crypto.OtSender;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.net.Link;
import org.jspecify.annotations.Nullable;

/** What a party keeps for one peer over a whole session: the link, and keys made on first use. */
public final class Partner {
  public final Link link;

  /** Transfers go one way in each pair, but for those of products in a ring and of joins. */
  public final boolean weSend;

  private @Nullable Prg common;
  private @Nullable OtSender sender;
  private @Nullable OtReceiver receiver;

  /** By whether this party is their sender. */
  private final Map<Boolean, Ferret> silent = new HashMap<>();

  Partner(Link link, boolean weSend) {
    this.link = link;
    this.weSend = weSend;
  }

  /** Makes the keys that are still missing, with all these partners in one round trip. */
  static void makeKeys(List<Partner> partners, BiPredicate<Partner, Boolean> wanted) {
    Map<Partner, Supplier<OtReceiver>> pending = new LinkedHashMap<>();
    for (Partner partner : partners) {
      if (!partner.weSend && partner.common == null) {
        byte[] seed = Prg.newSeed();
        partner.link.write(seed);
        partner.common = new Prg(seed);
      }
      if (wanted.test(partner, false) && partner.receiver == null) {
        pending.put(partner, OtReceiver.begin(partner.link));
      }
    }
    for (Partner partner : partners) {
      if (partner.weSend && partner.common == null) {
        partner.common = new Prg(partner.link.read(Prg.SEED_BYTES));
      }
      if (wanted.test(partner, true) && partner.sender == null) {
        partner.sender = new OtSender(partner.link);
      }
    }
    pending.forEach((partner, answer) -> partner.receiver = answer.get());
  }

  /** Starts the silent transfers that are wanted and still missing. The IKNP keys must be there. */
  static void startSilent(
      List<Partner> partners, BiPredicate<Partner, Boolean> wanted, Runnable flush) {
    Map<Partner, FerretStart> receiving = new LinkedHashMap<>();
    Map<Partner, FerretStart> sending = new LinkedHashMap<>();
    for (Partner each : partners) {
      if (wanted.test(each, false) && !each.silent.containsKey(false)) {
        receiving.put(each, FerretStart.ofReceiver(each.link, LpnShape.B10, each.receiver()));
      }
      if (wanted.test(each, true) && !each.silent.containsKey(true)) {
        sending.put(each, FerretStart.ofSender(each.link, LpnShape.B10, each.sender()));
      }
    }
    for (int part = 0; part < Exchanges.SILENT_START_PARTS; part++) {
      receiving.values().forEach(FerretStart::nextPart);
      flush.run();
      sending.values().forEach(FerretStart::nextPart);
    }
    receiving.forEach((partner, start) -> partner.silent.put(false, start.finish()));
    sending.forEach((partner, start) -> partner.silent.put(true, start.finish()));
  }

  /** This party's side of the silent transfers that it sends, or of those that it receives. */
  public Ferret silent(boolean sends) {
    return Objects.requireNonNull(silent.get(sends));
  }

  long silentBytes() {
    return silent.size() * LpnShape.B10.heldBytes();
  }

  /** A stream that the two share, and nobody else knows. */
  public Prg common() {
    return Objects.requireNonNull(common);
  }

  public OtSender sender() {
    return Objects.requireNonNull(sender);
  }

  public OtReceiver receiver() {
    return Objects.requireNonNull(receiver);
  }
}
