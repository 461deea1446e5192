package org.haccle4j.internal.runtime.statics;

import java.lang.invoke.MethodHandles;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.premise.Held;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.runtime.StagingException;
import org.jspecify.annotations.Nullable;

/** Lets a circuit run only while its premises hold. No message shows a value. */
public final class StaticsGuard {
  /** For the command line, where none of the user's code runs, and so none changes a constant. */
  public static final StaticsGuard WITHOUT_CLASSES = new StaticsGuard(null);

  private final @Nullable LiveFields live;

  private StaticsGuard(@Nullable LiveFields live) {
    this.live = live;
  }

  public static StaticsGuard seenBy(MethodHandles.Lookup facade) {
    return new StaticsGuard(new LiveFields(facade));
  }

  /** It runs static initialisers, so the caller must hold no lock that they could need. */
  public void require(Premises premises, String entryPoint) {
    if (live == null) {
      if (premises.doubt() != null) {
        throw refusal(Message.UNPROVEN, null, premises.doubt());
      }
      return;
    }
    premises.classes().forEach(name -> initialise(live, name, entryPoint));
    premises.fields().forEach(field -> initialise(live, field.owner(), entryPoint));
    Matcher matcher = new Matcher(premises, live);
    try {
      if (!matcher.matchesAll()) {
        throw refusal(Message.CONSTANT_DIFFERS, null, nameOf(matcher.field()), entryPoint);
      }
    } catch (LiveFields.OutOfReach hidden) {
      throw refusal(
          Message.CONSTANT_OUT_OF_REACH, null, nameOf(matcher.field()), entryPoint, hidden.what());
    }
  }

  private static void initialise(LiveFields live, String className, String entryPoint) {
    try {
      live.initialise(className);
    } catch (Error failed) {
      // An initialiser's own errors, such as a failed assertion, arrive unwrapped.
      throw refusal(Message.INITIALISER_FAILED, failed, className.replace('$', '.'), entryPoint);
    }
  }

  private static String nameOf(Held.Member field) {
    return field.owner().replace('$', '.') + "." + field.name();
  }

  private static StagingException refusal(
      Message message, @Nullable Throwable cause, Object... arguments) {
    StagingException refusal =
        new StagingException(message.at(new Span("", 1, 1, 1, 1), arguments).render());
    refusal.initCause(cause);
    return refusal;
  }
}
