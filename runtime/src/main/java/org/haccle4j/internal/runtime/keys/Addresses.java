package org.haccle4j.internal.runtime.keys;

import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of a party's name and address. */
public final class Addresses {
  private static final Pattern NAME =
      Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,199}|server-[1-9][0-9]{0,8}|helper-[12]");

  /** Nothing that a terminal would act on, or that has no UTF-8. */
  private static final Pattern REAL_NAME =
      Pattern.compile("[^\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]{1,200}");

  private static final Pattern ADDRESS =
      Pattern.compile("(?:\\[([0-9A-Za-z:.%]+)]|([A-Za-z0-9._-]+)):([1-9][0-9]{0,4})");
  private static final int LAST_PORT = 65_535;

  private Addresses() {}

  public static void checkName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is no party's name: use a letter, then letters, digits and _.");
    }
  }

  /** Whether this may name a client or a round. */
  public static boolean isRealName(String name) {
    return REAL_NAME.matcher(name).matches() && name.equals(name.strip());
  }

  public static void checkRealName(String name) {
    if (!isRealName(name)) {
      throw new IllegalArgumentException(
          "A name must have 1 to 200 characters, no control character, and no space at its ends.");
    }
  }

  /** Looks the host up, if that is still to do. */
  public static InetSocketAddress resolved(InetSocketAddress address) {
    return address.isUnresolved()
        ? new InetSocketAddress(address.getHostString(), address.getPort())
        : address;
  }

  /** Looks nothing up. */
  public static InetSocketAddress parse(String address) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches() || Integer.parseInt(parts.group(3)) > LAST_PORT) {
      throw new IllegalArgumentException(
          "\"" + address + "\" is no address: write host:port, with a port from 1 to 65535.");
    }
    String host = parts.group(1) == null ? parts.group(2) : parts.group(1);
    return InetSocketAddress.createUnresolved(host, Integer.parseInt(parts.group(3)));
  }
}
