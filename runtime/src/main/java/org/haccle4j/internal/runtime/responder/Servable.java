package org.haccle4j.internal.runtime.responder;

import org.haccle4j.internal.runtime.request.Connection;
import org.haccle4j.internal.runtime.request.Request;
import org.jspecify.annotations.Nullable;

/** An entry point with its handler: what the public {@code Registration} is to a responder. */
public interface Servable {
  String entry();

  /** Throws {@code IllegalArgumentException} unless this responder can serve it. */
  void requireServable(String responder, @Nullable String protocol);

  /** Throws a {@link Refusal} for what the request alone shows, before it takes a place. */
  void screen(Request request, String role, Rations.Run limits);

  /** Takes the call from its public inputs to the end of its run, or throws a {@link Refusal}. */
  void answer(Admitted call);

  /** A call that has a place. */
  record Admitted(
      String caller,
      Request request,
      Connection connection,
      Admission.Place place,
      Rations.Run limits) {}
}
