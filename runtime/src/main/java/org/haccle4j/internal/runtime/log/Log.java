package org.haccle4j.internal.runtime.log;

import java.lang.System.Logger.Level;
import java.util.HexFormat;
import java.util.function.Supplier;

/**
 * A logger whose records are one line each, whatever a peer put into their text. It takes no
 * exception, since the message of one may quote a value.
 */
public final class Log {
  /** Every logger's name starts with this and a dot. */
  public static final String ROOT = "org.haccle4j";

  private static final int LONGEST_LINE = 2_000;

  private final System.Logger logger;

  private Log(System.Logger logger) {
    this.logger = logger;
  }

  public static Log named(String topic) {
    return new Log(System.getLogger(ROOT + "." + topic));
  }

  /** The text must not depend on a secret, and neither may the fact that it is written. */
  public void write(Level level, Supplier<String> text) {
    if (logger.isLoggable(level)) {
      logger.log(level, oneLine(text.get()));
    }
  }

  /** Cut short, with Java's escapes for what could end a line, steer a terminal or hide text. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      if (line.length() >= LONGEST_LINE) {
        return line + "...";
      }
      int point = text.codePointAt(at);
      if (isPlain(point)) {
        line.appendCodePoint(point);
      } else {
        for (char unit : Character.toChars(point)) {
          line.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      }
    }
    return line.toString();
  }

  private static boolean isPlain(int point) {
    int type = Character.getType(point);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE
        && type != Character.LINE_SEPARATOR
        && type != Character.PARAGRAPH_SEPARATOR;
  }
}
