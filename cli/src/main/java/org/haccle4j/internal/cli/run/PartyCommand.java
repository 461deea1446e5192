package org.haccle4j.internal.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.haccle4j.internal.cli.program.EntryOptions;
import org.haccle4j.internal.cli.program.Programs;
import org.haccle4j.internal.cli.shell.BadCall;
import org.haccle4j.internal.cli.shell.ExitStatus;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.runtime.engine.Preview;
import org.haccle4j.runtime.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** One party of one entry point, with the others across the network. */
@Command(
    name = "party",
    description = {
      "Plays one party over TLS, and prints what it receives as JSON.",
      "It takes only its own inputs and the public ones; of an each array, its own element. The parties may start in any order. The protocols are semi-honest.",
      "On rep3 two parties need a helper: the only other peer, or else the one named helper-1. It gives only the public inputs, and receives nothing."
    },
    footer = {
      "",
      "Example:",
      "  haccle4j party Auction.java --as bidder0 --peers peers.json \\",
      "      --input bids=@my-bid.txt",
      "  haccle4j party Match.java --as helper-1 --peers peers.json --engine rep3"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class PartyCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private EntryOptions program;
  @Mixin private InputOptions inputs;
  @Mixin private SessionOptions network;
  @Mixin private OutputOptions output;
  @Mixin private ReportOptions reports;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = command.commandLine().getErr();
    String party = network.party();
    Session.Builder builder = network.builder();
    Programs.Entry entry = program.load(err);
    Boundary boundary = entry.shipped().boundary();
    boolean helps = !takesPart(party, boundary);
    if (helps && !network.demandsRep3(entry.shipped().spec())) {
      throw noParty(party, boundary);
    }
    Viewpoint caller = helps ? Viewpoint.OUTSIDER : Viewpoint.of(party);
    // Before connecting, so that a typo here does not end the others' run.
    @Nullable Object[] arguments = inputs.read(boundary, caller, err);
    OutputOptions.Sink sink =
        output.open(helps ? new Form.Nothing() : boundary.result(), caller, inputs.filesRead());
    Preview preview =
        (compilation, taken) -> {
          sink.expect(compilation.signature());
          if (!network.namesEngine()) {
            EngineAdvice.give(compilation, taken, "every party must give", err);
          }
        };
    Object result = null;
    try (RunReport report = reports.start(err, preview)) {
      report.waiting();
      try (Session session = builder.observer(report).connect()) {
        if (helps) {
          entry.runnable().help(session, arguments);
        } else {
          result = entry.runnable().runAs(session, party, arguments);
        }
      }
    }
    sink.accept(result);
    return ExitStatus.SUCCESS;
  }

  private static boolean takesPart(String party, Boundary boundary) {
    return boundary.parties().stream()
        .anyMatch(role -> role.each() ? role.memberIndex(party) >= 0 : role.name().equals(party));
  }

  private static BadCall noParty(String party, Boundary boundary) {
    String parties =
        boundary.parties().stream()
            .map(
                role ->
                    role.each() ? role.name() + "0, " + role.name() + "1 and so on" : role.name())
            .collect(Collectors.joining(", "));
    return new BadCall(
        party
            + " is no party of "
            + boundary.name()
            + ", which is among "
            + parties
            + ". A helper needs --engine rep3.");
  }
}
