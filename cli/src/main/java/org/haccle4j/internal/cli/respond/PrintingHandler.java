package org.haccle4j.internal.cli.respond;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.haccle4j.internal.cli.input.HeldInputs;
import org.haccle4j.internal.cli.shell.ResultText;
import org.haccle4j.runtime.CallHandler;
import org.haccle4j.runtime.ProgramFault;
import org.haccle4j.runtime.link.PendingCall;
import org.jspecify.annotations.Nullable;

/**
 * Runs each call that keeps to the pinned inputs, and prints what this party receives of it.
 *
 * @param stop ends the service, once results can no longer be printed
 */
record PrintingHandler(HeldInputs held, PrintWriter out, Runnable stop)
    implements CallHandler<PendingCall> {
  @Override
  public void handle(PendingCall call) throws IOException {
    Optional<String> pinned = held.contradicted(call::argument);
    if (pinned.isPresent()) {
      call.refuse("The responder pins " + pinned.get() + ", and this call gives another value.");
      return;
    }
    Map<String, @Nullable Object> line = new LinkedHashMap<>();
    line.put("time", Instant.now().truncatedTo(ChronoUnit.MILLIS));
    line.put("entry", call.entryPoint());
    line.put("caller", call.caller());
    line.put("inputs", held.chosen(call::argument));
    try {
      line.put("result", call.run(held.arguments()));
    } catch (ProgramFault fault) {
      line.put("fault", fault.getMessage());
    }
    // One println, so that the lines of concurrent calls never mix.
    out.println(ResultText.of(line));
    if (out.checkError()) {
      stop.run();
    }
  }
}
