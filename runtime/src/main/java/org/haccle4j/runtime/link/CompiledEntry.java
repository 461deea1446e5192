package org.haccle4j.runtime.link;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.harpoon.ship.EntryResource;
import org.haccle4j.internal.harpoon.ship.ShippedEntry;
import org.haccle4j.internal.harpoon.stage.Sizes;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.plan.Compilation;
import org.haccle4j.internal.plan.engine.Outcome;
import org.haccle4j.internal.runtime.caller.Switchboard;
import org.haccle4j.internal.runtime.engine.Runner;
import org.haccle4j.internal.runtime.entry.Compilations;
import org.haccle4j.internal.runtime.entry.LastResort;
import org.haccle4j.internal.runtime.entry.Packaging;
import org.haccle4j.internal.runtime.remote.Asking;
import org.haccle4j.internal.runtime.remote.ServedEntry;
import org.haccle4j.internal.runtime.remote.TwoPartyEntry;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.round.Visitor;
import org.haccle4j.internal.runtime.session.Call;
import org.haccle4j.internal.runtime.session.PartySession;
import org.haccle4j.internal.runtime.statics.StaticsGuard;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.Classes;
import org.haccle4j.internal.runtime.value.Results;
import org.haccle4j.runtime.CallHandler;
import org.haccle4j.runtime.Engine;
import org.haccle4j.runtime.ProgramFault;
import org.haccle4j.runtime.Registration;
import org.haccle4j.runtime.Round;
import org.haccle4j.runtime.RoundServer;
import org.haccle4j.runtime.Session;
import org.jspecify.annotations.Nullable;

/** One compiled entry point. Safe for several threads. */
public final class CompiledEntry {
  /** The id that submissions are bound to is empty unless servers compute. */
  private record Loaded(Boundary boundary, Compilations compilations, String id) {
    static Loaded from(InputStream resource, StaticsGuard guard) throws IOException {
      byte[] bytes = resource.readAllBytes();
      ShippedEntry entry = EntryResource.read(new ByteArrayInputStream(bytes));
      String id = entry.spec().serversCompute() ? RoundProgram.idOf(bytes) : "";
      return new Loaded(entry.boundary(), new Compilations(entry, guard), id);
    }
  }

  private final String name;
  private final Supplier<Loaded> source;
  private final Classes classes;
  private @Nullable Loaded loaded;
  private @Nullable TwoPartyEntry betweenTwo;

  private CompiledEntry(String name, Supplier<Loaded> source, Classes classes) {
    this.name = name;
    this.source = source;
    this.classes = classes;
  }

  /**
   * An entry point whose resource is loaded on first use.
   *
   * @param facade the facade's own lookup, which finds the resource and the user's classes
   * @param name the class's qualified name, a dot, and the method's name
   */
  public static CompiledEntry of(MethodHandles.Lookup facade, String name) {
    return new CompiledEntry(name, () -> load(facade, name), Classes.seenBy(facade));
  }

  /**
   * An entry point without the user's classes, from the bytes of its resource. Its results are
   * plain data: a record is a {@code Map} of its components in order, an array a {@code List}, and
   * an enum constant its name.
   */
  public static CompiledEntry withoutClasses(InputStream resource) throws IOException {
    Loaded entry = Loaded.from(resource, StaticsGuard.WITHOUT_CLASSES);
    return new CompiledEntry(entry.boundary().name(), () -> entry, Classes.PLAIN);
  }

  private static Loaded load(MethodHandles.Lookup facade, String name) {
    try (InputStream in = Packaging.openEntry(facade.lookupClass(), name)) {
      return Loaded.from(in, StaticsGuard.seenBy(facade));
    } catch (IOException e) {
      throw new IllegalStateException(
          "Cannot load " + EntryResource.path(name) + ". " + e.getMessage(), e);
    }
  }

  private synchronized Loaded loaded() {
    if (loaded == null) {
      loaded = source.get();
    }
    return loaded;
  }

  /**
   * Plays every party.
   *
   * @param arguments one for each parameter, primitives in their own boxes; plain data will do
   * @return the whole result, boxed; null for a void method
   */
  public @Nullable Object run(Engine engine, @Nullable Object[] arguments) {
    if (!(engine instanceof Runner runner)) {
      throw new IllegalArgumentException("The engine must be one that Engine.named gave.");
    }
    try {
      return runAll(runner, arguments);
    } catch (OutOfMemoryError full) {
      throw LastResort.failure(name, full);
    }
  }

  private @Nullable Object runAll(Runner runner, @Nullable Object[] arguments) {
    Arguments read = new Arguments(loaded().boundary(), Viewpoint.EVERYONE, classes, arguments);
    Sizes sizes = new Sizes(read.lengths(), read.publicValues());
    Runner.Ran ran = runner.run(loaded().boundary().name(), () -> stageAll(sizes), read::leaves);
    return result(ran.outcome(), ran.signature(), Viewpoint.EVERYONE);
  }

  private Compilation stageAll(Sizes sizes) {
    Compilation compilation = loaded().compilations().at(sizes);
    // The caller knows every input, so it may hear of a fault that no party would.
    return compilation.faultReceivers().isEmpty()
        ? compilation.withFaultReceivers(List.of(0))
        : compilation;
  }

  /**
   * Plays one party.
   *
   * <p>The arguments stand one for each parameter, and only what is public or this party's is read:
   * the rest may be null. For an {@code each} array the party passes its own element. A record of
   * which it owns a part may be a {@code Map} from those components' names to their values.
   *
   * <p>The result is cut down in the same way. A part that the party receives whole is the Java
   * value; one of which it receives nothing is null; an {@code each} array is its own element. Else
   * a record is a {@code Map} of the components that it receives, and an array a {@code List}.
   *
   * @param role the party, or the group, that the session's party must be or belong to
   */
  public @Nullable Object runAs(Session session, String role, @Nullable Object[] arguments) {
    try {
      return session instanceof Switchboard.Holder caller
          ? ask(caller.switchboard(), role, arguments)
          : runOne(PartySession.of(session), role, arguments);
    } catch (OutOfMemoryError full) {
      throw LastResort.failure(name, full);
    }
  }

  private @Nullable Object runOne(PartySession party, String role, @Nullable Object[] arguments) {
    checkRole(role, party.party(), "the session's party");
    Viewpoint caller = Viewpoint.of(party.party());
    Arguments read = new Arguments(loaded().boundary(), caller, classes, arguments);
    PartySession.Finished run =
        party.run(call(new Sizes(read.lengths(), read.publicValues())), read.leaves());
    return result(run.outcome(), run.signature(), caller);
  }

  private @Nullable Object ask(Switchboard caller, String role, @Nullable Object[] arguments) {
    TwoPartyEntry entry = betweenTwo();
    checkRole(role, caller.role(), "the caller's role");
    Viewpoint self = Viewpoint.of(role);
    Arguments read = new Arguments(loaded().boundary(), self, classes, arguments);
    PartySession.Finished run = Asking.call(caller, entry, read);
    return result(run.outcome(), run.signature(), self);
  }

  /**
   * For a responder that plays this party.
   *
   * @throws IllegalArgumentException with the reason, unless the entry point is between this and
   *     one other named party
   */
  public Registration respondAs(String role, CallHandler<PendingCall> handler) {
    Objects.requireNonNull(handler, "handler");
    Viewpoint self = Viewpoint.of(role);
    return new ServedEntry(
        betweenTwo(),
        role,
        call ->
            handler.handle(
                new PendingCall(call, run -> result(run.outcome(), run.signature(), self))));
  }

  private synchronized TwoPartyEntry betweenTwo() {
    if (betweenTwo == null) {
      betweenTwo = new TwoPartyEntry(loaded().boundary(), loaded().compilations(), classes);
    }
    return betweenTwo;
  }

  /**
   * Plays a helper of {@code rep3}, which needs three players: a peer that is no party, and
   * receives nothing. Of the arguments only the public ones are read.
   */
  public void help(Session session, @Nullable Object[] arguments) {
    PartySession helper = PartySession.of(session);
    try {
      Arguments read = new Arguments(loaded().boundary(), Viewpoint.OUTSIDER, classes, arguments);
      helper.help(call(new Sizes(read.lengths(), read.publicValues())), read.leaves());
    } catch (OutOfMemoryError full) {
      throw LastResort.failure(name, full);
    }
  }

  /**
   * The offline phase: stages the entry point, and makes the triples for one more run on {@code
   * gmw} before its inputs exist. Every party of the run calls it. Triples stay in the session's
   * memory.
   *
   * @param lengths the open lengths that this party knows, by paths such as {@code rows} and {@code
   *     rows[]}; that of an {@code each} array comes from the peers file
   * @return the number of triples made, which is zero on {@code yao} and {@code rep3}
   */
  public long prepare(Session session, Map<String, Integer> lengths) {
    List<String> open =
        Dimension.allOf(loaded().boundary()).stream()
            .filter(dimension -> dimension.isOpen() && dimension.group() == null)
            .map(Dimension::key)
            .toList();
    lengths.forEach(
        (key, length) -> {
          if (!open.contains(key) || length < 0) {
            throw new IllegalArgumentException(
                key + " cannot have length " + length + ". The open lengths are " + open + ".");
          }
        });
    return LastResort.guard(
        name, () -> PartySession.of(session).prepare(call(new Sizes(lengths, Map.of()))));
  }

  /** A client's submission to a round. The arguments are those of {@link #runAs}. */
  public byte[] seal(Round round, String role, @Nullable Object[] arguments) {
    return LastResort.guard(name, () -> roundProgram().visitor(round).seal(role, arguments));
  }

  /** Opens a server's store for a round. Of the arguments only the public ones are read. */
  public RoundServer serve(Round round, Path store, @Nullable Object[] arguments)
      throws IOException {
    return LastResort.guard(name, () -> roundProgram().serve(round, store, arguments));
  }

  /** What a receiver gets of a round, cut down as by {@link #runAs}. */
  public @Nullable Object open(Round round, String role, byte[] sealed) {
    Visitor.Opened opened =
        LastResort.guard(name, () -> roundProgram().visitor(round).open(sealed));
    checkRole(role, opened.party(), "the result's receiver");
    return opened.value();
  }

  private RoundProgram roundProgram() {
    return new RoundProgram(loaded().boundary(), loaded().compilations(), loaded().id(), classes);
  }

  private void checkRole(String role, String party, String caller) {
    if (!role.equals(party) && new Boundary.Role(role, true).memberIndex(party) < 0) {
      throw new IllegalArgumentException(
          "This method is for " + role + ", and " + caller + " is " + party + ".");
    }
    if (!role.equals(party) && Viewpoint.singledOut(loaded().boundary()).contains(party)) {
      throw new IllegalArgumentException(
          party + " receives more than the rest of its group, so it has a method of its own.");
    }
  }

  private Call call(Sizes known) {
    return new Call(loaded().boundary(), loaded().compilations(), known);
  }

  private @Nullable Object result(Outcome outcome, Signature signature, Viewpoint caller) {
    if (outcome instanceof Outcome.Values values) {
      Form form = loaded().boundary().result();
      return Results.build(form, signature.result(), values.outputs(), caller, classes);
    }
    throw new ProgramFault(((Outcome.Fault) outcome).in(signature.name()));
  }
}
