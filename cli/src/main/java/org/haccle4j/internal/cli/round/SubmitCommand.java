package org.haccle4j.internal.cli.round;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.haccle4j.internal.cli.http.IntakeClient;
import org.haccle4j.internal.cli.http.Rejection;
import org.haccle4j.internal.cli.keys.PeersFiles;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.Json;
import org.haccle4j.internal.cli.shell.ResultText;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.haccle4j.internal.runtime.file.Folders;
import org.haccle4j.internal.runtime.file.WholeFiles;
import org.haccle4j.internal.runtime.round.Receipt;
import org.haccle4j.runtime.Peer;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.RoundException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Takes a client's submission to the servers. */
@Command(
    name = "submit",
    description = {
      "Sends a submission from seal to every server of its round, and checks their signed receipts.",
      "It counts only if all have it, and only then is the exit status 0. Sending it again is harmless."
    },
    footer = {
      "",
      "Example:",
      "  haccle4j submit acme.submission --peers peers.json --receipts receipts \\",
      "      --server server-1=https://one.example --server server-2=https://two.example"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SubmitCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private ClientOptions network;

  @Parameters(paramLabel = "SUBMISSION", description = "The file that seal wrote.")
  private Path file;

  @Option(
      names = "--peers",
      required = true,
      paramLabel = "F",
      description = "The peers file, for the servers' keys. Repeat it to join several.")
  private List<Path> peersFiles;

  @Option(
      names = "--server",
      required = true,
      paramLabel = "NAME=URL",
      description = "Where a server's intake is. Give one for each server.")
  private List<String> servers;

  @Option(
      names = "--receipts",
      paramLabel = "DIR",
      description = "Keep each receipt in this folder.")
  private @Nullable Path receipts;

  /** A receipt that holds, or else why there is none. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Answered(byte @Nullable [] receipt, @Nullable String problem) {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    byte[] submission = SealedFiles.read(file);
    Map<String, Callable<Answered>> errands = errands(submission);
    if (receipts != null) {
      Folders.create(receipts);
    }
    PrintWriter err = command.commandLine().getErr();
    List<String> accepted = new ArrayList<>();
    Map<String, String> failed = new LinkedHashMap<>();
    Map<String, String> kept = new LinkedHashMap<>();
    for (Map.Entry<String, Answered> each : runAtOnce(errands).entrySet()) {
      String server = each.getKey();
      Answered answer = each.getValue();
      if (answer.problem() == null) {
        accepted.add(server);
        err.println(server + " has it.");
      } else {
        failed.put(server, answer.problem());
        err.println(server + ": " + answer.problem());
      }
      if (receipts != null && answer.receipt() != null) {
        // Named by its hash, so that a correction's receipt replaces no earlier one.
        String hash = HexFormat.of().formatHex(Blocks.sha256().digest(submission), 0, 8);
        Path receipt = receipts.resolve(server + "-" + hash + ".receipt");
        WholeFiles.replaceIn(receipts, receipt, answer.receipt());
        kept.put(server, receipt.toString());
      }
    }
    ResultText.print(
        Json.object(
            "accepted", accepted, "failed", failed, "receipts", receipts == null ? null : kept),
        command.commandLine().getOut());
    if (!failed.isEmpty()) {
      throw new BadCall(
          "%d of %d servers have confirmed this submission. It is sure to count only once all have."
              .formatted(accepted.size(), errands.size()));
    }
    return ExitStatus.SUCCESS;
  }

  private Map<String, Callable<Answered>> errands(byte[] submission) throws IOException {
    Map<String, URI> urls = UrlArguments.byName(servers);
    int needed = Receipt.neededFor(submission);
    if (urls.size() != needed) {
      throw new BadCall(
          "This submission is sealed to %d servers, and --server names %d. Name each of them."
              .formatted(needed, urls.size()));
    }
    Peers peers = PeersFiles.join(peersFiles);
    Map<String, Callable<Answered>> errands = new LinkedHashMap<>();
    for (Map.Entry<String, URI> url : urls.entrySet()) {
      String name = url.getKey();
      PublicKey key =
          peers
              .named(name)
              .map(Peer::key)
              .orElseThrow(
                  () -> new BadCall("The peers file has no server " + name + " with a key."));
      IntakeClient server = network.clientOf(url.getValue());
      errands.put(name, () -> deliver(submission, server, name, key));
    }
    return errands;
  }

  private static Answered deliver(
      byte[] submission, IntakeClient server, String name, PublicKey key)
      throws InterruptedException {
    try {
      byte[] receipt = server.submit(submission);
      return new Answered(
          receipt,
          Receipt.check(receipt, submission, name, key).isSuperseded()
              ? "It has a later submission of this client, which takes this one's place if every server has it. If this is the one that you mean, check your clock and seal it again."
              : null);
    } catch (Rejection | RoundException e) {
      return new Answered(null, String.valueOf(e.getMessage()));
    }
  }

  /** So that a server which is away holds up no other. */
  private static Map<String, Answered> runAtOnce(Map<String, Callable<Answered>> errands)
      throws InterruptedException {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Iterator<Future<Answered>> ended = threads.invokeAll(errands.values()).iterator();
      Map<String, Answered> answers = new LinkedHashMap<>();
      for (String server : errands.keySet()) {
        answers.put(server, ended.next().get());
      }
      return answers;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      threads.shutdownNow();
    }
  }
}
