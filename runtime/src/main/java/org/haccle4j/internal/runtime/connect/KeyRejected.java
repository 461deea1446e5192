package org.haccle4j.internal.runtime.connect;

import java.io.IOException;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;

/** The other side does not take this party's key. */
public final class KeyRejected extends IOException {
  private static final long serialVersionUID = 1;

  /** The JDK tells which alert it got only in its message. */
  private static final Pattern ALERT =
      Pattern.compile("Received fatal alert: (\\w*certificate\\w*|unknown_ca)");

  /** Whether a {@link Greeting} or a TLS alert said so. */
  public static boolean isCauseOf(IOException problem) {
    return problem instanceof KeyRejected
        || (problem instanceof SSLException
            && ALERT.matcher(String.valueOf(problem.getMessage())).find());
  }
}
