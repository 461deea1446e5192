package org.haccle4j.internal.cli.survey;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.internal.runtime.round.Invitation;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.round.RoundTerms;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;
import org.jspecify.annotations.Nullable;

/** All that a survey on one machine keeps: what the organiser and every server would. */
public record SurveyFolder(Path path) {
  private static final String RECORD = "survey.json";

  /**
   * A survey that is yet to be made.
   *
   * @param roles each client's, by its name
   * @param spec the text of the one that was supplied, if the program had none
   */
  public record Draft(
      String round, Map<String, String> roles, boolean isHttps, @Nullable String spec) {}

  public Path spec() {
    return path.resolve("spec.yaml");
  }

  public Path peers() {
    return path.resolve("peers.json");
  }

  public Path links() {
    return path.resolve("links.csv");
  }

  Path web() {
    return path.resolve("web");
  }

  Path key(String server) {
    return path.resolve("servers").resolve(server + ".key");
  }

  Path store(String server) {
    return path.resolve("servers").resolve(server);
  }

  /** Empty if the folder is new or empty. */
  public Optional<SurveyRecord> read() throws IOException {
    if (Files.exists(path.resolve(RECORD))) {
      return Optional.of(SurveyRecord.read(path.resolve(RECORD)));
    }
    if (Files.exists(path) && !isEmptyFolder()) {
      throw new IOException(
          path
              + " is no survey's folder, since it has no "
              + RECORD
              + ". Give --folder a new or empty one.");
    }
    return Optional.empty();
  }

  private boolean isEmptyFolder() throws IOException {
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.findAny().isEmpty();
    }
  }

  /** Writes nothing unless the program can run so. */
  public SurveyRecord create(
      Draft draft, RoundProgram program, @Nullable Object[] arguments, Consumer<String> note)
      throws IOException {
    List<Identity> servers = program.spec().servers().stream().map(Identity::generate).toList();
    List<Invitation> invitations =
        List.copyOf(draft.roles().entrySet()).parallelStream()
            .map(guest -> Invitation.generate(guest.getKey(), guest.getValue()))
            .toList();
    List<Integer> ports = FreePorts.find(2 * servers.size());
    // A certificate is for a name. Without one, the address is surer.
    String origin = draft.isHttps() ? "https://localhost:" : "http://" + FreePorts.LOOPBACK + ":";
    List<URI> urls = new ArrayList<>();
    List<Peer> entries = new ArrayList<>();
    for (int i = 0; i < servers.size(); i++) {
      urls.add(URI.create(origin + ports.get(2 * i) + "/"));
      entries.add(servers.get(i).peerAt(FreePorts.LOOPBACK + ":" + ports.get(2 * i + 1)));
    }
    Peers peers = new Peers(entries, invitations.stream().map(Invitation::client).toList());
    RoundTerms terms = program.terms(draft.round(), peers, arguments);
    String page = urls.get(0).toString();
    List<SurveyRecord.Guest> guests =
        invitations.stream()
            .map(
                each ->
                    new SurveyRecord.Guest(
                        each.client().name(), each.client().role(), each.link(page)))
            .toList();

    WholeFiles.create(path.resolve(".gitignore"), "*\n".getBytes(UTF_8));
    if (draft.spec() != null) {
      WholeFiles.create(spec(), draft.spec().getBytes(UTF_8));
    }
    for (Identity server : servers) {
      server.write(key(server.name()));
    }
    WholeFiles.createSecret(links(), Invitations.links(invitations, page, note));
    WholeFiles.create(peers(), peers.toJson().getBytes(UTF_8));
    // Last, so that a folder which has it is whole.
    SurveyRecord made =
        new SurveyRecord(
            SurveyRecord.VERSION,
            draft.round(),
            terms.program(),
            terms.publicInputs(),
            urls,
            guests);
    made.write(path.resolve(RECORD));
    return made;
  }
}
