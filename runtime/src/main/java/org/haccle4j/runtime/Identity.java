package org.haccle4j.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.security.PublicKey;
import org.haccle4j.internal.plan.engine.EngineFailure;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.internal.runtime.keys.Credentials;
import org.haccle4j.internal.runtime.keys.Hpke;
import org.haccle4j.internal.runtime.keys.KeyFile;

/**
 * A party's name and its TLS key: a P-256 private key with a certificate that it signed itself. In
 * a {@link Round} that key signs, and a key derived from it decrypts.
 */
public final class Identity {
  private final Credentials credentials;

  private Identity(Credentials credentials) {
    this.credentials = credentials;
  }

  /** A new key for the party of this name, or for a client of this real name. */
  public static Identity generate(String name) {
    Addresses.checkRealName(name);
    try {
      return new Identity(Credentials.generate(name));
    } catch (EngineFailure unsoundJvm) {
      throw ForUsers.failure(unsoundJvm);
    }
  }

  /**
   * Reads a key file.
   *
   * @throws IllegalArgumentException if it is malformed or of another version
   */
  public static Identity read(Path file) throws IOException {
    try {
      return new Identity(KeyFile.read(file));
    } catch (EngineFailure unsoundJvm) {
      throw ForUsers.failure(unsoundJvm);
    }
  }

  /**
   * Writes a key file that only its owner can read, whole or not at all. It never replaces a file.
   */
  public void write(Path file) throws IOException {
    KeyFile.write(credentials, file);
  }

  /** The party's name. */
  public String name() {
    return credentials.name();
  }

  /** This party's entry for the peers file, if it listens at {@code host:port}. */
  public Peer peerAt(String address) {
    return new Peer(name(), address, credentials.certificate().getPublicKey(), null, sealingKey());
  }

  /** This client's entry for the peers file, if it plays this party or is of this group. */
  public Client clientIn(String role) {
    return new Client(name(), role, credentials.certificate().getPublicKey(), sealingKey());
  }

  private PublicKey sealingKey() {
    return new Hpke(credentials).publicKey();
  }

  Credentials credentials() {
    return credentials;
  }

  @Override
  public String toString() {
    return "Identity of " + name();
  }
}
