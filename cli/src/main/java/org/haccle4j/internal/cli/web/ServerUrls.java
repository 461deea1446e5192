package org.haccle4j.internal.cli.web;

import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Where a page sends to. */
final class ServerUrls {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.(25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])){3}");
  private static final int LAST_PORT = 65_535;

  private ServerUrls() {}

  /** One for each of these servers, in their order, and ending in a slash. */
  static Map<String, URI> checked(List<String> servers, Map<String, URI> given) {
    String all = "The servers are " + String.join(", ", servers) + ".";
    for (String name : given.keySet()) {
      if (!servers.contains(name)) {
        throw new IllegalArgumentException("The spec has no server " + name + ". " + all);
      }
    }
    Map<String, URI> urls = new LinkedHashMap<>();
    for (String name : servers) {
      URI url = given.get(name);
      if (url == null) {
        throw new IllegalArgumentException(
            "The page needs the URL of %s: give --server %s=URL. %s".formatted(name, name, all));
      }
      URI base = base(name, url);
      if (urls.containsValue(base)) {
        throw new IllegalArgumentException(name + " has the URL of another server.");
      }
      urls.put(name, base);
    }
    return urls;
  }

  private static URI base(String server, URI url) {
    String subject = "The URL of " + server;
    String host = url.getHost();
    if (host == null || url.getPort() == 0 || url.getPort() > LAST_PORT) {
      throw new IllegalArgumentException(
          subject + " must be like https://example.org:8443/, with the host's name in ASCII.");
    }
    if (host.startsWith("[")) {
      throw new IllegalArgumentException(
          subject
              + " is an IPv6 address, which a page's security policy cannot name. Give the host's name.");
    }
    if (url.getRawUserInfo() != null || url.getRawQuery() != null || url.getRawFragment() != null) {
      throw new IllegalArgumentException(subject + " must have no user, no ? and no #.");
    }
    boolean isLocal = "http".equalsIgnoreCase(url.getScheme()) && LOOPBACK.matcher(host).matches();
    if (!isLocal && !"https".equalsIgnoreCase(url.getScheme())) {
      throw new IllegalArgumentException(
          subject + " must start with https://, or with http:// for localhost or 127.0.0.1.");
    }
    String path = URI.create(url.normalize().toASCIIString()).getRawPath();
    return URI.create(origin(url) + path + (path.endsWith("/") ? "" : "/"));
  }

  static String origin(URI url) {
    String port = url.getPort() < 0 ? "" : ":" + url.getPort();
    return (url.getScheme() + "://" + url.getHost() + port).toLowerCase(Locale.ROOT);
  }
}
