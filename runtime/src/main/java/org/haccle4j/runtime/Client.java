package org.haccle4j.runtime;

import java.security.PublicKey;
import java.util.Objects;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.internal.runtime.keys.Hpke;
import org.haccle4j.internal.runtime.keys.PeersFile;
import org.jspecify.annotations.Nullable;

/**
 * One entry in the roster of a {@link Round}.
 *
 * @param name its real name, such as {@code Müller & Söhne}
 * @param role the party that it plays, or its group: {@code employer} for {@code @Sec(each =
 *     "employer")}
 * @param key the P-256 key that checks its submissions
 * @param sealingKey the X25519 key to which its result is encrypted; null for an invited client,
 *     whose browser makes one and sends it with each submission
 */
public record Client(String name, String role, PublicKey key, @Nullable PublicKey sealingKey) {
  /** Throws {@code IllegalArgumentException} if a part is malformed. */
  public Client {
    Addresses.checkRealName(name);
    Addresses.checkName(role);
    Objects.requireNonNull(key, "key");
    if (sealingKey != null) {
      Hpke.check(sealingKey, name);
    }
  }

  /** This entry as it stands in a peers file, on one line. */
  public String toJson() {
    return PeersFile.formatClient(name, role, key, sealingKey);
  }
}
