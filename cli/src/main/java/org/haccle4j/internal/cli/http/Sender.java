package org.haccle4j.internal.cli.http;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.util.IPAddress;

/** Whom a limit counts against: an IPv4 address, or an IPv6 /64, of which one host has all. */
record Sender(boolean version6, long bits) {
  private static final Pattern WITH_PORT = Pattern.compile("\\[(.*)](?::\\d+)?|([0-9.]+):\\d+");

  static Sender of(InetAddress address) {
    ByteBuffer bytes = ByteBuffer.wrap(address.getAddress());
    return address instanceof Inet6Address
        ? new Sender(true, bytes.getLong())
        : new Sender(false, bytes.getInt());
  }

  /**
   * Each proxy appends whom it heard from, so the sender is the last entry that is no proxy of
   * ours. What stands before that is the sender's own claim.
   */
  static Sender of(InetAddress remote, List<String> forwardedFor, Set<InetAddress> proxies) {
    String[] entries = String.join(",", forwardedFor).split(",", -1);
    InetAddress sender = remote;
    for (int i = entries.length - 1; i >= 0 && proxies.contains(sender); i--) {
      Optional<InetAddress> before = literal(entries[i].strip());
      if (before.isEmpty()) {
        break;
      }
      sender = before.get();
    }
    return of(sender);
  }

  /** Never looks up a name. */
  static Optional<InetAddress> literal(String text) {
    Matcher parts = WITH_PORT.matcher(text);
    String host =
        parts.matches() ? Objects.requireNonNullElse(parts.group(1), parts.group(2)) : text;
    try {
      if (IPAddress.isValidIPv4(host)) {
        byte[] bytes = new byte[4];
        String[] numbers = host.split("\\.", -1);
        for (int i = 0; i < bytes.length; i++) {
          bytes[i] = (byte) Integer.parseInt(numbers[i]);
        }
        return Optional.of(InetAddress.getByAddress(bytes));
      }
      // What stands in brackets is never taken for a name.
      return host.matches("[0-9A-Fa-f.]*:[0-9A-Fa-f:.]+")
          ? Optional.of(InetAddress.getByName("[" + host + "]"))
          : Optional.empty();
    } catch (UnknownHostException | NumberFormatException malformed) {
      return Optional.empty();
    }
  }
}
