package org.haccle4j.internal.cli.survey;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.haccle4j.internal.runtime.file.WholeFiles;

/**
 * What a survey must remember to go on with the same links. It is as secret as they are.
 *
 * @param program its hash, as is {@code publicInputs}
 * @param urls in the order of the spec's servers. The first serves the page too.
 */
public record SurveyRecord(
    int version,
    String round,
    String program,
    String publicInputs,
    List<URI> urls,
    List<Guest> guests) {
  static final int VERSION = 1;

  public record Guest(String name, String role, String link) {
    public Guest {
      Objects.requireNonNull(name);
      Objects.requireNonNull(role);
      Objects.requireNonNull(link);
    }
  }

  public SurveyRecord {
    if (version != VERSION || urls.isEmpty()) {
      throw new IllegalArgumentException();
    }
    Objects.requireNonNull(round);
    Objects.requireNonNull(program);
    Objects.requireNonNull(publicInputs);
    urls = List.copyOf(urls);
    guests = List.copyOf(guests);
  }

  public boolean isHttps() {
    return "https".equals(urls.get(0).getScheme());
  }

  @SuppressWarnings("UnusedException") // The parser's message may quote a link.
  static SurveyRecord read(Path file) throws IOException {
    String text = new String(WholeFiles.read(file), UTF_8);
    try {
      return Objects.requireNonNull(new Gson().fromJson(text, SurveyRecord.class));
    } catch (RuntimeException e) {
      throw new IOException(file + " is damaged, or is of a later release.");
    }
  }

  void write(Path file) throws IOException {
    Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    WholeFiles.createSecret(file, (gson.toJson(this) + "\n").getBytes(UTF_8));
  }
}
