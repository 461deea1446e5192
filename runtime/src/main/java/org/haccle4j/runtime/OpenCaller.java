package org.haccle4j.runtime;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.haccle4j.internal.runtime.caller.Errands;
import org.haccle4j.internal.runtime.caller.Switchboard;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Caller}. */
record OpenCaller(Switchboard switchboard, Errands errands) implements Caller, Switchboard.Holder {
  @Override
  public String party() {
    return switchboard.role();
  }

  @Override
  public <T extends @Nullable Object> CompletableFuture<T> async(Function<Session, T> call) {
    Objects.requireNonNull(call, "call");
    return errands.start(() -> call.apply(this));
  }

  @Override
  public void close() {
    errands.close(() -> ForUsers.failure(Switchboard.cancelled()));
    switchboard.close();
  }
}
