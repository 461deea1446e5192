package org.haccle4j.internal.runtime.round;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.interfaces.ECPrivateKey;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECPoint;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.bouncycastle.util.BigIntegers;
import org.haccle4j.internal.runtime.keys.P256;
import org.haccle4j.runtime.Client;

/**
 * A client's signing key, as the organiser hands it out in a link. Servers get only {@link
 * #client}.
 */
public final class Invitation {
  private static final String VERSION = "1";
  private static final int NUMBER_BYTES = 32;

  private final Client client;
  private final ECPrivateKey signingKey;

  private Invitation(String name, String role, ECPrivateKey signingKey, PublicKey key) {
    this.client = new Client(name, role, key, null);
    this.signingKey = signingKey;
  }

  public static Invitation generate(String name, String role) {
    KeyPair pair = P256.generate();
    return new Invitation(name, role, (ECPrivateKey) pair.getPrivate(), pair.getPublic());
  }

  /** Its entry for the peers file. */
  public Client client() {
    return client;
  }

  PrivateKey signingKey() {
    return signingKey;
  }

  /** A secret. All of it stands in the fragment, which a browser does not send. */
  public String link(String page) {
    // WebCrypto cannot compute the public key from the private one everywhere.
    ECPoint point = ((ECPublicKey) client.key()).getW();
    FieldWriter key = new FieldWriter();
    Stream.of(signingKey.getS(), point.getAffineX(), point.getAffineY())
        .forEach(number -> key.raw(BigIntegers.asUnsignedByteArray(NUMBER_BYTES, number)));
    return "%s#v=%s&name=%s&role=%s&key=%s"
        .formatted(
            page,
            VERSION,
            URLEncoder.encode(client.name(), UTF_8),
            client.role(),
            Base64.getUrlEncoder().withoutPadding().encodeToString(key.bytes()));
  }

  /**
   * Throws {@code IllegalArgumentException}, which quotes nothing, for what {@link #link} did not
   * give.
   */
  @SuppressWarnings("UnusedException") // A decoder's message may quote the key.
  public static Invitation parse(String link) {
    Map<String, String> fields = new HashMap<>();
    try {
      for (String field : link.substring(link.indexOf('#') + 1).strip().split("&", -1)) {
        String[] parts = field.split("=", 2);
        if (parts.length == 2 && fields.put(parts[0], URLDecoder.decode(parts[1], UTF_8)) != null) {
          throw new IllegalArgumentException();
        }
      }
      byte[] key = Base64.getUrlDecoder().decode(fields.getOrDefault("key", ""));
      if (VERSION.equals(fields.get("v")) && key.length == 3 * NUMBER_BYTES) {
        KeyPair pair = P256.of(number(key, 0), new ECPoint(number(key, 1), number(key, 2)));
        if (Signatures.holds(pair.getPublic(), key, Signatures.sign(pair.getPrivate(), key))) {
          return new Invitation(
              fields.getOrDefault("name", ""),
              fields.getOrDefault("role", ""),
              (ECPrivateKey) pair.getPrivate(),
              pair.getPublic());
        }
      }
    } catch (IllegalArgumentException | IllegalStateException | GeneralSecurityException damaged) {
      throw damaged();
    }
    throw damaged();
  }

  private static IllegalArgumentException damaged() {
    return new IllegalArgumentException(
        "This link is damaged or cut short, or is of a later release.");
  }

  private static BigInteger number(byte[] key, int index) {
    return new BigInteger(1, key, index * NUMBER_BYTES, NUMBER_BYTES);
  }
}
