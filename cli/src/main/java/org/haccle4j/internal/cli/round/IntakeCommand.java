package org.haccle4j.internal.cli.round;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.haccle4j.internal.cli.http.IntakeServer;
import org.haccle4j.internal.cli.http.WebFiles;
import org.haccle4j.internal.cli.program.EntryOptions;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.cli.run.InputOptions;
import org.haccle4j.internal.cli.run.ReportOptions;
import org.haccle4j.internal.cli.run.SessionOptions;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.Json;
import org.haccle4j.internal.cli.shell.ResultText;
import org.haccle4j.internal.cli.shell.Termination;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.internal.runtime.round.RoundDesk;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.runtime.Round;
import org.haccle4j.runtime.RoundReport;
import org.haccle4j.runtime.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One server of a round, which clients reach over HTTPS. */
@Command(
    name = "intake",
    description = {
      "Serves a round over HTTPS: gives a receipt for each submission, closes and computes with the other servers, and then hands out the sealed results until it is stopped.",
      "Prints its URL, and later what serve prints, each as a line of JSON. Run again, it carries on from its store. The protocols are semi-honest."
    },
    footer = {
      "",
      "Example:",
      "  haccle4j intake survey.jar --round 2027 --as server-1 --peers peers.json \\",
      "      --store state --http 0.0.0.0:8443 --tls-cert fullchain.pem \\",
      "      --tls-key privkey.pem --close-at 2027-03-31T17:00+02:00"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class IntakeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private EntryOptions program;
  @Mixin private RoundOptions rounds;
  @Mixin private SessionOptions network;
  @Mixin private StoreOptions store;
  @Mixin private InputOptions publicInputs;
  @Mixin private ReportOptions reports;
  @Mixin private TlsOptions tls;
  @Mixin private LimitOptions limits;

  @Option(
      names = "--http",
      required = true,
      paramLabel = "HOST:PORT",
      description =
          "Where to listen for clients. Without a certificate, only a loopback address. Port 0 takes any.")
  private String http;

  @Option(
      names = "--web",
      paramLabel = "DIR",
      description = "Also serve this folder, which the web command wrote.")
  private @Nullable Path web;

  @Option(
      names = "--close-at",
      paramLabel = "TIME",
      description =
          "When to close: now, or such as 2027-03-31T17:00+02:00. Without it the round stays open.")
  private @Nullable String closeAt;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the sealed results here, as serve does.")
  private @Nullable Path out;

  @Option(
      names = "--recompute",
      description = "Compute again although this server has the results, for one that lacks them.")
  private boolean recompute;

  private volatile boolean lacksResultFiles;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = command.commandLine().getErr();
    ClosingTime deadline = closeAt == null ? null : ClosingTime.parse(closeAt);
    WebFiles page = web == null ? WebFiles.NONE : WebFiles.read(web);
    Round round = rounds.as(network.self());
    Session.Builder builder = network.builder();
    Programs.Entry entry = program.load(err);
    RoundProgram served = entry.forRounds();
    @Nullable Object[] arguments =
        publicInputs.read(entry.shipped().boundary(), Viewpoint.OUTSIDER, err);
    ResultFolder results = out == null ? null : new ResultFolder(out, served, round);
    if (results != null) {
      results.prepare();
    }
    IntakeServer intake = IntakeServer.bind(address(), tls.certificate(err), limits.limits());
    // A run that this cuts off is as one that crashed, and is done again.
    Termination termination =
        Termination.once(
            () -> {
              intake.close();
              return status();
            });
    // The second mention closes it before the desk.
    try (termination;
        intake;
        RoundDesk desk = served.desk(round, store.folder(), arguments, network.maxLength());
        intake) {
      store.takeIn(desk.server(), err);
      intake.setPastDeadline(deadline != null && deadline.hasCome());
      intake.serve(desk, page);
      print(Json.object("url", intake.url().toString()));
      RoundReport report = finish(desk, intake, deadline, builder);
      print(store.summary(desk.server(), report, results == null ? null : write(results, report)));
      awaitStop();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return status();
  }

  private int status() {
    return lacksResultFiles || command.commandLine().getOut().checkError()
        ? ExitStatus.BAD_CALL
        : ExitStatus.SUCCESS;
  }

  /** Null if that fails, which must not keep receivers from fetching their results. */
  private @Nullable Map<String, String> write(ResultFolder results, RoundReport report) {
    try {
      return results.write(report.results());
    } catch (IOException | BadCall e) {
      lacksResultFiles = true;
      command
          .commandLine()
          .getErr()
          .println(
              "error: Receivers can fetch their results, but --out lacks some until a restart: "
                  + ExitStatus.message(e));
      return null;
    }
  }

  private RoundReport finish(
      RoundDesk desk, IntakeServer intake, @Nullable ClosingTime deadline, Session.Builder builder)
      throws InterruptedException {
    PrintWriter err = command.commandLine().getErr();
    Optional<RoundReport> stored = desk.report();
    if (stored.isPresent() && !recompute) {
      return stored.get();
    }
    if (desk.state() == RoundDesk.State.OPEN) {
      if (deadline == null) {
        err.println(
            "note: The round stays open. To close it, stop every server, and run it again with --close-at.");
        awaitStop();
      } else {
        err.println("note: The round closes at " + deadline.instant() + ".");
        deadline.await();
      }
      intake.setPastDeadline(true);
    }
    err.println("note: Meeting the other servers, to close the round and compute.");
    return new Closer(desk, intake, err)
        .persist(
            () -> {
              store.takeIn(desk.server(), err);
              return network.meet(builder, reports, err, desk::run);
            });
  }

  private static void awaitStop() throws InterruptedException {
    new CountDownLatch(1).await();
  }

  private void print(Map<String, Object> line) throws IOException {
    ResultText.print(line, command.commandLine().getOut());
  }

  @SuppressWarnings("UnusedException") // That one quotes the argument.
  private InetSocketAddress address() {
    boolean anyPort = http.endsWith(":0");
    try {
      InetSocketAddress address = Addresses.parse(anyPort ? http.replaceFirst("0$", "1") : http);
      return anyPort ? InetSocketAddress.createUnresolved(address.getHostString(), 0) : address;
    } catch (IllegalArgumentException e) {
      throw new BadCall("--http takes HOST:PORT, such as 0.0.0.0:8443 or [::]:8443.");
    }
  }
}
