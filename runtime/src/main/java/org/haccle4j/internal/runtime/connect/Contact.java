package org.haccle4j.internal.runtime.connect;

import java.net.InetSocketAddress;
import java.security.PublicKey;
import java.util.Objects;
import javax.security.auth.x500.X500Principal;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to reach a peer and to know it: the public {@code Peer}, as this package sees it.
 */
public record Contact(
    String name, String address, @Nullable PublicKey key, @Nullable X500Principal subject) {
  public InetSocketAddress socketAddress() {
    return Addresses.parse(address);
  }

  /** Written out, since linking a generated one slows a first call. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Contact that
        && name.equals(that.name)
        && address.equals(that.address)
        && Objects.equals(key, that.key)
        && Objects.equals(subject, that.subject);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * (31 * name.hashCode() + address.hashCode()) + Objects.hashCode(key))
        + Objects.hashCode(subject);
  }
}
