package org.haccle4j.internal.cli.invite;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import org.haccle4j.internal.cli.http.ServerCertificate;
import org.haccle4j.internal.cli.keys.PeersFiles;
import org.haccle4j.internal.cli.program.EntryOptions;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.cli.round.ClosingTime;
import org.haccle4j.internal.cli.round.TlsOptions;
import org.haccle4j.internal.cli.run.InputOptions;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.cli.shell.LogOption;
import org.haccle4j.internal.cli.shell.Scratch;
import org.haccle4j.internal.cli.survey.LocalServers;
import org.haccle4j.internal.cli.survey.SurveyFolder;
import org.haccle4j.internal.cli.survey.SurveyRecord;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.processor.pipeline.Settings;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.round.RoundTerms;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.RoundReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code keys}, {@code invite}, {@code web} and each {@code intake} do, on one machine. */
@Command(
    name = "survey",
    description = {
      "Starts a whole survey on this machine, and prints each client's name, role and link.",
      "Enter closes it. It then serves the results until it is stopped. One machine holds all shares, so this is for trying."
    },
    footer = {"", "Example:", "  haccle4j survey Commute.java --clients 5"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SurveyCommand implements Callable<Integer> {
  /** With two, each could subtract its own input from a sum. */
  private static final int LEAST_SUBMISSIONS = 3;

  private static final int MOST_NAMED = 10;

  @Spec private CommandSpec command;
  @Mixin private EntryOptions program;
  @Mixin private GuestOptions guests;
  @Mixin private InputOptions publicInputs;
  @Mixin private TlsOptions tls;

  @SuppressWarnings("UnusedVariable") // Main reads it.
  @Mixin
  private LogOption log = new LogOption(System.Logger.Level.WARNING);

  @Option(
      names = "--folder",
      paramLabel = "DIR",
      description =
          "For its keys, links, page and answers; haccle4j-survey by default. Run again with it, the survey goes on.")
  private Path path = Path.of("haccle4j-survey");

  @Option(
      names = "--round",
      paramLabel = "NAME",
      description = "The round's name; trial by default.")
  private @Nullable String round;

  @Option(
      names = "--close-at",
      paramLabel = "TIME",
      description = "Close without Enter: now, or such as 2027-03-31T17:00+02:00.")
  private @Nullable String closeAt;

  private final InputStream keyboard;

  public SurveyCommand() {
    this(System.in);
  }

  public SurveyCommand(InputStream keyboard) {
    this.keyboard = keyboard;
  }

  @Override
  public Integer call() throws IOException {
    ClosingTime deadline = closeAt == null ? null : ClosingTime.parse(closeAt);
    ServerCertificate certificate = tls.certificate(err());
    SurveyFolder folder = new SurveyFolder(path);
    Optional<SurveyRecord> earlier = folder.read();
    guests.read(publicInputs.csv(), this::note);
    String spec = program.hasOwnSpec() ? null : specFor(folder);
    Programs.Entry entry = load(spec);
    RoundProgram served = entry.forRounds();
    earlier.ifPresent(
        old ->
            require(
                old.program().equals(RoundProgram.idOf(entry.resource())),
                "another program or spec"));
    @Nullable Object[] arguments = publicInputs.read(served.boundary(), Viewpoint.OUTSIDER, err());
    SurveyRecord survey =
        earlier.isPresent()
            ? earlier.get()
            : folder.create(
                draft(served, certificate != null, spec), served, arguments, this::note);
    Peers peers = PeersFiles.read(folder.peers());
    RoundTerms terms = served.terms(survey.round(), peers, arguments);
    requireSame(survey, served, terms, certificate != null);
    try (LocalServers servers = new LocalServers()) {
      servers.start(folder, survey, peers, served, arguments, certificate);
      SurveyCloser closer = new SurveyCloser(servers, keyboard, deadline, err());
      // Closing cannot be undone, so an impatient Enter during the start does not count.
      var unused = closer.hasEnter();
      greet(folder, survey);
      if (servers.isOpen()) {
        err().println(GuestOptions.whoIsNeeded(served, terms));
        err()
            .println(
                "The survey is open. Press Enter to close it and compute"
                    + (deadline == null ? "." : ", or wait for --close-at."));
      }
      Optional<RoundReport> stored = servers.report();
      tell(stored.isPresent() ? stored.get() : closer.finish());
      new CountDownLatch(1).await();
    } catch (InterruptedException stopped) {
      // By a program that embeds this one. A signal needs no care, since every write is whole.
    }
    return ExitStatus.SUCCESS;
  }

  private String specFor(SurveyFolder folder) throws IOException {
    if (Files.exists(folder.spec())) {
      return Files.readString(folder.spec());
    }
    return "version: 1\nservers: 3\ncorrupt: all-but-one\nleast-submissions: %s\n"
        .formatted(Math.max(1, Math.min(LEAST_SUBMISSIONS, guests.size())));
  }

  /** The folder is made only for a program that compiles. */
  private Programs.Entry load(@Nullable String spec) throws IOException {
    if (spec == null) {
      return program.load(err());
    }
    try (Scratch scratch = Scratch.create()) {
      Path file = Files.writeString(scratch.folder().resolve("spec.yaml"), spec);
      return program.load(Map.of(Settings.PREFIX + "spec", file.toString()), err());
    }
  }

  private SurveyFolder.Draft draft(RoundProgram served, boolean isHttps, @Nullable String spec) {
    String name = Objects.requireNonNullElse(round, "trial");
    Addresses.checkRealName(name);
    return new SurveyFolder.Draft(name, guests.roles(served), isHttps, spec);
  }

  /** Else the links would lead to another round, in which nobody has answered. */
  private void requireSame(
      SurveyRecord survey, RoundProgram served, RoundTerms terms, boolean isHttps) {
    require(terms.publicInputs().equals(survey.publicInputs()), "other public inputs");
    require(round == null || round.equals(survey.round()), "another round's name");
    require(isHttps == survey.isHttps(), isHttps ? "links for plain HTTP" : "links for HTTPS");
    Map<String, String> invited =
        survey.guests().stream()
            .collect(Collectors.toMap(SurveyRecord.Guest::name, SurveyRecord.Guest::role));
    require(guests.size() == 0 || guests.roles(served).equals(invited), "other clients");
  }

  private void require(boolean isSame, String difference) {
    if (!isSame) {
      throw new BadCall(
          "%s holds a survey with %s. To go on with it, give the arguments that started it. For a new survey, give another --folder, or delete this one."
              .formatted(path, difference));
    }
  }

  private void greet(SurveyFolder folder, SurveyRecord survey) {
    err()
        .println(
            "This machine runs all the servers and holds every share, so it could read every answer. Use it for trying.");
    PrintWriter out = command.commandLine().getOut();
    survey
        .guests()
        .forEach(guest -> out.println(guest.name() + "\t" + guest.role() + "\t" + guest.link()));
    err().println("The links are also in " + folder.links() + ", and work on this machine alone.");
  }

  private void tell(RoundReport report) {
    report.leftOut().entrySet().stream()
        .limit(MOST_NAMED)
        .forEach(each -> err().println("Left out " + each.getKey() + ": " + each.getValue()));
    err()
        .println(
            "The results are ready: %s took part, and %s did not. Each receiver opens its link again, in the same browser. Ctrl-C stops the servers."
                .formatted(report.parties().size(), report.leftOut().size()));
  }

  private void note(String text) {
    err().println("note: " + text);
  }

  private PrintWriter err() {
    return command.commandLine().getErr();
  }
}
