package org.haccle4j.internal.runtime.connect;

import java.net.InetSocketAddress;
import java.security.PublicKey;
import javax.security.auth.x500.X500Principal;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to reach a peer and to know it: the public {@code Peer}, as this package sees it.
 */
public record Contact(
    String name, String address, @Nullable PublicKey key, @Nullable X500Principal subject) {
  InetSocketAddress socketAddress() {
    return Addresses.parse(address);
  }
}
