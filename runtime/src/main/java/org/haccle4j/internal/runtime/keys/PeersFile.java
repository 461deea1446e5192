package org.haccle4j.internal.runtime.keys;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.security.auth.x500.X500Principal;
import org.jspecify.annotations.Nullable;

/** Every party's name, address and public keys, and the clients of a round. */
public final class PeersFile {
  private static final int FIRST_VERSION = 1;

  /** Has invited clients, and is written only for those, so that older releases read the rest. */
  private static final int INVITING_VERSION = 2;

  /** 200,000 clients fit. */
  public static final int MOST_MEBIBYTES = 64;

  private static final List<String> KEY_ALGORITHMS = List.of("EC", "XDH", "RSA", "EdDSA");

  /** The constructor of the public {@code Peer}, which this package cannot see. */
  public interface PeerMaker<P> {
    P make(
        String name,
        String address,
        @Nullable PublicKey key,
        @Nullable X500Principal subject,
        @Nullable PublicKey sealingKey);
  }

  /** That of {@code Client}. */
  public interface ClientMaker<C> {
    C make(String name, String role, PublicKey key, @Nullable PublicKey sealingKey);
  }

  private PeersFile() {}

  /** What the makers refuse is reported with its place in the file. */
  public static <P, C, T> T read(
      Path file, PeerMaker<P> peer, ClientMaker<C> client, BiFunction<List<P>, List<C>, T> whole)
      throws IOException {
    return JsonFile.read(
        file,
        "peers file",
        INVITING_VERSION,
        MOST_MEBIBYTES,
        (json, version) -> {
          List<P> peers = entries(json, "peers", "Peer", entry -> peer(entry, peer));
          JsonFile.allowOnly(json, List.of("peers", "clients"));
          return whole.apply(
              peers,
              json.has("clients")
                  ? entries(json, "clients", "Client", entry -> client(entry, version, client))
                  : List.of());
        });
  }

  private static <T> List<T> entries(
      JsonObject json, String member, String noun, Function<JsonObject, T> parser) {
    if (!(json.get(member) instanceof JsonArray entries)) {
      throw new IllegalArgumentException("\"" + member + "\" must be there, as an array.");
    }
    List<T> parsed = new ArrayList<>();
    for (JsonElement entry : entries) {
      try {
        parsed.add(parser.apply(JsonFile.object(entry)));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            noun + " " + (parsed.size() + 1) + ": " + e.getMessage(), e);
      }
    }
    return parsed;
  }

  private static <P> P peer(JsonObject json, PeerMaker<P> maker) {
    JsonFile.allowOnly(json, List.of("name", "address", "key", "subject", "sealingKey"));
    return maker.make(
        JsonFile.text(json, "name"),
        JsonFile.text(json, "address"),
        json.has("key") ? publicKey(json, "key") : null,
        json.has("subject") ? new X500Principal(JsonFile.text(json, "subject")) : null,
        json.has("sealingKey") ? publicKey(json, "sealingKey") : null);
  }

  private static <C> C client(JsonObject json, int version, ClientMaker<C> maker) {
    JsonFile.allowOnly(json, List.of("name", "role", "key", "sealingKey"));
    return maker.make(
        JsonFile.text(json, "name"),
        JsonFile.text(json, "role"),
        publicKey(json, "key"),
        version == FIRST_VERSION || json.has("sealingKey") ? publicKey(json, "sealingKey") : null);
  }

  private static PublicKey publicKey(JsonObject json, String member) {
    byte[] encoded = JsonFile.base64(json, member);
    for (String algorithm : KEY_ALGORITHMS) {
      try {
        return KeyFactory.getInstance(algorithm).generatePublic(new X509EncodedKeySpec(encoded));
      } catch (GeneralSecurityException e) {
        // It may be of the next algorithm.
      }
    }
    throw new IllegalArgumentException("\"" + member + "\" is no public key in X.509's encoding.");
  }

  /** Takes the text of each entry. */
  public static String format(List<String> peers, List<String> clients, boolean hasInvited) {
    return "{\n  \"version\": "
        + (hasInvited ? INVITING_VERSION : FIRST_VERSION)
        + array("peers", peers)
        + (clients.isEmpty() ? "" : array("clients", clients))
        + "\n}\n";
  }

  private static String array(String member, List<String> entries) {
    return entries.stream()
        .map(entry -> "\n    " + entry)
        .collect(Collectors.joining(",", ",\n  \"" + member + "\": [", "\n  ]"));
  }

  public static String formatClient(
      String name, String role, PublicKey key, @Nullable PublicKey sealingKey) {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    json.addProperty("role", role);
    JsonFile.addBase64(json, "key", key.getEncoded());
    if (sealingKey != null) {
      JsonFile.addBase64(json, "sealingKey", sealingKey.getEncoded());
    }
    return JsonFile.format(json);
  }

  public static String formatPeer(
      String name,
      String address,
      @Nullable PublicKey key,
      @Nullable X500Principal subject,
      @Nullable PublicKey sealingKey) {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    json.addProperty("address", address);
    if (key != null) {
      JsonFile.addBase64(json, "key", key.getEncoded());
    }
    if (subject != null) {
      json.addProperty("subject", subject.getName());
    }
    if (sealingKey != null) {
      JsonFile.addBase64(json, "sealingKey", sealingKey.getEncoded());
    }
    return JsonFile.format(json);
  }
}
