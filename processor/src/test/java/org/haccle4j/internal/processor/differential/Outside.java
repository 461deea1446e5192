package org.haccle4j.internal.processor.differential;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Optional;
import org.haccle4j.internal.harpoon.premise.Premises;
import org.haccle4j.internal.runtime.statics.StaticsGuard;
import org.haccle4j.runtime.StagingException;

/** The application around a random program, if the grammar gave it one. */
record Outside(Optional<Class<?>> type) {
  static Outside of(Class<?> program) {
    return new Outside(
        Arrays.stream(program.getClasses())
            .filter(member -> member.getSimpleName().equals("Outside"))
            .findFirst());
  }

  /** True if it changed something before the program's classes were initialised. */
  boolean changeEarly() throws ReflectiveOperationException {
    return type.isPresent() && (boolean) call("early");
  }

  void changeLate() throws ReflectiveOperationException {
    if (type.isPresent()) {
      call("late");
    }
  }

  /** What a facade would throw now. */
  Optional<String> refusalOf(Premises premises) throws ReflectiveOperationException {
    try {
      if (type.isPresent()) {
        StaticsGuard.seenBy((MethodHandles.Lookup) call("lookup")).require(premises, "run");
      }
      return Optional.empty();
    } catch (StagingException refused) {
      return Optional.of(refused.getMessage());
    }
  }

  private Object call(String method) throws ReflectiveOperationException {
    return type.orElseThrow().getMethod(method).invoke(null);
  }
}
