package org.haccle4j.runtime;

import java.net.InetSocketAddress;
import java.security.PublicKey;
import javax.security.auth.x500.X500Principal;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.internal.runtime.keys.Hpke;
import org.haccle4j.internal.runtime.keys.PeersFile;
import org.jspecify.annotations.Nullable;

/**
 * One party's entry in a peers file. It has a key, a subject, or both, and a certificate must match
 * all that it has.
 *
 * @param name as in the program: {@code alice}, or {@code bidder0} for a member of a group
 * @param address where it listens, as {@code host:port} or {@code [::1]:port}
 * @param key the public key of its certificate
 * @param subject its certificate's subject, which counts only with your own {@code SSLContext}
 * @param sealingKey the X25519 key to which clients encrypt; only a server of a {@link Round} needs
 *     it
 */
public record Peer(
    String name,
    String address,
    @Nullable PublicKey key,
    @Nullable X500Principal subject,
    @Nullable PublicKey sealingKey) {
  /** Throws {@code IllegalArgumentException} if a part is malformed. */
  public Peer {
    Addresses.checkName(name);
    var unused = Addresses.parse(address);
    if (key == null && subject == null) {
      throw new IllegalArgumentException(name + " needs a key or a subject.");
    }
    if (sealingKey != null) {
      Hpke.check(sealingKey, name);
    }
  }

  /** A party that serves no round. */
  public Peer(
      String name, String address, @Nullable PublicKey key, @Nullable X500Principal subject) {
    this(name, address, key, subject, null);
  }

  /** The address, not resolved. */
  public InetSocketAddress socketAddress() {
    return Addresses.parse(address);
  }

  /** This entry as it stands in a peers file, on one line. */
  public String toJson() {
    return PeersFile.formatPeer(name, address, key, subject, sealingKey);
  }
}
