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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.security.auth.x500.X500Principal;
import org.haccle4j.runtime.Client;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;

/** Every party's name, address and public keys, and the clients of a round. */
public final class PeersFile {
  private static final int VERSION = 1;

  /** 200,000 clients fit. */
  private static final int MOST_MEBIBYTES = 64;

  private static final List<String> KEY_ALGORITHMS = List.of("EC", "XDH", "RSA", "EdDSA");

  private PeersFile() {}

  public static Peers read(Path file) throws IOException {
    return JsonFile.read(file, "peers file", VERSION, MOST_MEBIBYTES, PeersFile::parse);
  }

  private static Peers parse(JsonObject json) {
    List<Peer> peers = entries(json, "peers", "Peer", PeersFile::peer);
    JsonFile.allowOnly(json, List.of("peers", "clients"));
    return new Peers(
        peers,
        json.has("clients") ? entries(json, "clients", "Client", PeersFile::client) : List.of());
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

  private static Peer peer(JsonObject json) {
    JsonFile.allowOnly(json, List.of("name", "address", "key", "subject", "sealingKey"));
    return new Peer(
        JsonFile.text(json, "name"),
        JsonFile.text(json, "address"),
        json.has("key") ? publicKey(json, "key") : null,
        json.has("subject") ? new X500Principal(JsonFile.text(json, "subject")) : null,
        json.has("sealingKey") ? publicKey(json, "sealingKey") : null);
  }

  private static Client client(JsonObject json) {
    JsonFile.allowOnly(json, List.of("name", "role", "key", "sealingKey"));
    return new Client(
        JsonFile.text(json, "name"),
        JsonFile.text(json, "role"),
        publicKey(json, "key"),
        publicKey(json, "sealingKey"));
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

  public static String format(Peers peers) {
    String clients =
        peers.clients().isEmpty()
            ? ""
            : array("clients", peers.clients().stream().map(PeersFile::format));
    return "{\n  \"version\": "
        + VERSION
        + array("peers", peers.all().stream().map(PeersFile::format))
        + clients
        + "\n}\n";
  }

  private static String array(String member, Stream<String> entries) {
    return entries
        .map(entry -> "\n    " + entry)
        .collect(Collectors.joining(",", ",\n  \"" + member + "\": [", "\n  ]"));
  }

  public static String format(Client client) {
    JsonObject json = new JsonObject();
    json.addProperty("name", client.name());
    json.addProperty("role", client.role());
    JsonFile.addBase64(json, "key", client.key().getEncoded());
    JsonFile.addBase64(json, "sealingKey", client.sealingKey().getEncoded());
    return JsonFile.GSON.toJson(json);
  }

  public static String format(Peer peer) {
    JsonObject json = new JsonObject();
    json.addProperty("name", peer.name());
    json.addProperty("address", peer.address());
    if (peer.key() != null) {
      JsonFile.addBase64(json, "key", peer.key().getEncoded());
    }
    if (peer.subject() != null) {
      json.addProperty("subject", peer.subject().getName());
    }
    if (peer.sealingKey() != null) {
      JsonFile.addBase64(json, "sealingKey", peer.sealingKey().getEncoded());
    }
    return JsonFile.GSON.toJson(json);
  }
}
