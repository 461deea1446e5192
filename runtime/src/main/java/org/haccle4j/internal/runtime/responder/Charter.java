package org.haccle4j.internal.runtime.responder;

import java.util.Map;
import org.haccle4j.internal.runtime.connect.Line;
import org.haccle4j.internal.runtime.connect.Tls;

/**
 * What a responder's builder was told.
 *
 * @param roles the party that each caller may play, by its name
 * @param offers by entry point
 */
public record Charter(
    Tls tls,
    Map<String, String> roles,
    Map<String, Servable> offers,
    Rations rations,
    Line.Settings settings) {
  String name() {
    return tls.self().name();
  }
}
