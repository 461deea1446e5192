package org.haccle4j.internal.codegen.external;

import java.util.List;

/**
 * A process to start. Anyone on the machine can read its arguments, so secrets go in its input.
 *
 * @param role names it in an error, such as a party's name
 * @param input what it reads from standard input
 */
public record Command(String role, List<String> arguments, String input) {
  @Override
  public String toString() {
    return role + ": " + arguments;
  }
}
