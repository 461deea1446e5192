package org.haccle4j.internal.protocols.party;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.haccle4j.internal.protocols.crypto.OtReceiver;
import org.haccle4j.internal.protocols.crypto.OtSender;
import org.haccle4j.internal.protocols.crypto.Prg;
import org.haccle4j.internal.protocols.net.Link;
import org.jspecify.annotations.Nullable;

/** What a party keeps for one peer over a whole session: the link, and keys made on first use. */
public final class Partner {
  public final Link link;

  /** Transfers go one way in each pair. */
  public final boolean weSend;

  private @Nullable Prg common;
  private @Nullable OtSender sender;
  private @Nullable OtReceiver receiver;

  Partner(Link link, boolean weSend) {
    this.link = link;
    this.weSend = weSend;
  }

  /** Makes the keys that are still missing, with all these partners in one round trip. */
  static void makeKeys(List<Partner> partners, boolean forTransfers) {
    Map<Partner, Supplier<OtReceiver>> pending = new LinkedHashMap<>();
    for (Partner partner : partners) {
      if (!partner.weSend && partner.common == null) {
        byte[] seed = Prg.newSeed();
        partner.link.write(seed);
        partner.common = new Prg(seed);
      }
      if (!partner.weSend && forTransfers && partner.receiver == null) {
        pending.put(partner, OtReceiver.begin(partner.link));
      }
    }
    for (Partner partner : partners) {
      if (partner.weSend && partner.common == null) {
        partner.common = new Prg(partner.link.read(Prg.SEED_BYTES));
      }
      if (partner.weSend && forTransfers && partner.sender == null) {
        partner.sender = new OtSender(partner.link);
      }
    }
    pending.forEach((partner, answer) -> partner.receiver = answer.get());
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
