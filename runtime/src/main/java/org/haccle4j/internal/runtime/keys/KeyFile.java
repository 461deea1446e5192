package org.haccle4j.internal.runtime.keys;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateEncodingException;
import java.util.List;
import org.haccle4j.internal.runtime.file.WholeFiles;

/** A party's name, private key and certificate. */
public final class KeyFile {
  private static final int VERSION = 1;
  private static final int MOST_MEBIBYTES = 1;

  private KeyFile() {}

  public static Credentials read(Path file) throws IOException {
    return JsonFile.read(file, "key file", VERSION, MOST_MEBIBYTES, (json, version) -> parse(json));
  }

  @SuppressWarnings("UnusedException") // A provider's message may quote the key.
  private static Credentials parse(JsonObject json) {
    JsonFile.allowOnly(json, List.of("name", "privateKey", "certificate"));
    String name = JsonFile.text(json, "name");
    Addresses.checkRealName(name);
    try {
      return Credentials.decode(
          name, JsonFile.base64(json, "privateKey"), JsonFile.base64(json, "certificate"));
    } catch (GeneralSecurityException e) {
      throw new IllegalArgumentException(
          "Its key or certificate is damaged, or they do not match.");
    }
  }

  public static void write(Credentials credentials, Path file) throws IOException {
    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    json.addProperty("name", credentials.name());
    JsonFile.addBase64(json, "privateKey", credentials.key().getEncoded());
    try {
      JsonFile.addBase64(json, "certificate", credentials.certificate().getEncoded());
    } catch (CertificateEncodingException e) {
      throw new IOException(e);
    }
    WholeFiles.createSecret(file, (JsonFile.format(json) + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
