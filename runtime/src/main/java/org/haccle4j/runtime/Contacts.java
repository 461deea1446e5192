package org.haccle4j.runtime;

import org.haccle4j.internal.runtime.connect.Contact;

/** The entries of a peers file, as TLS needs them. */
final class Contacts {
  private Contacts() {}

  static Contact of(Peer peer) {
    return new Contact(peer.name(), peer.address(), peer.key(), peer.subject());
  }

  /** Nobody dials a client, so it has no address. */
  static Contact of(Client client) {
    return new Contact(client.name(), "", client.key(), null);
  }
}
