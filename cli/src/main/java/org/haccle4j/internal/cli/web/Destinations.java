package org.haccle4j.internal.cli.web;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Where a page may send to. */
final class Destinations {
  private Destinations() {}

  /** The {@code connect-src} of its security policy. Each server needs a URL. */
  static String origins(List<String> servers, Map<String, URI> urls) {
    String all = "The servers are " + String.join(", ", servers) + ".";
    for (String name : urls.keySet()) {
      if (!servers.contains(name)) {
        throw new IllegalArgumentException("The spec has no server " + name + ". " + all);
      }
    }
    StringJoiner origins = new StringJoiner(" ");
    for (String name : servers) {
      URI url = urls.get(name);
      if (url == null) {
        throw new IllegalArgumentException(
            "The page needs the URL of %s: give --server %s=URL. %s".formatted(name, name, all));
      }
      String port = url.getPort() < 0 ? "" : ":" + url.getPort();
      origins.add((url.getScheme() + "://" + url.getHost() + port).toLowerCase(Locale.ROOT));
    }
    return origins.toString();
  }
}
