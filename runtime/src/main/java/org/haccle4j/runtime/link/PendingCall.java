package org.haccle4j.runtime.link;

import java.util.Map;
import java.util.function.Function;
import org.haccle4j.internal.runtime.entry.LastResort;
import org.haccle4j.internal.runtime.remote.Answering;
import org.haccle4j.internal.runtime.session.PartySession;
import org.haccle4j.runtime.IncomingCall;
import org.jspecify.annotations.Nullable;

/** An incoming call with no types, which a facade wraps in its own. */
public final class PendingCall implements IncomingCall {
  private final Answering call;
  private final Function<PartySession.Finished, @Nullable Object> results;

  PendingCall(Answering call, Function<PartySession.Finished, @Nullable Object> results) {
    this.call = call;
    this.results = results;
  }

  @Override
  public String caller() {
    return call.caller();
  }

  @Override
  public String entryPoint() {
    return call.entryPoint();
  }

  @Override
  public Map<String, Integer> lengths() {
    return call.lengths();
  }

  @Override
  public void refuse(String reason) {
    call.refuse(reason);
  }

  /**
   * What is public of the parameter at this index, cut down as a result of {@link
   * CompiledEntry#runAs} is. To change it does not change the run.
   */
  public @Nullable Object argument(int index) {
    return call.argument(index);
  }

  /**
   * Plays the responder's party, once. It takes and gives what {@link CompiledEntry#runAs} does,
   * but that a wholly public parameter is not read. The public parts of any other must be the
   * caller's.
   *
   * @throws org.haccle4j.runtime.CallRefusedException if the run is past a limit, or the caller has
   *     another build
   */
  public @Nullable Object run(@Nullable Object[] arguments) {
    try {
      return results.apply(call.run(arguments));
    } catch (OutOfMemoryError full) {
      throw LastResort.failure(entryPoint(), full);
    }
  }
}
