package org.haccle4j.internal.cli.round;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.cli.shell.BadCall;

/**
 * Checks each URL that the command line is given. No message quotes one, since it may be a link
 * with its key.
 */
public final class UrlArguments {
  private UrlArguments() {}

  /** From each {@code NAME=URL} of {@code --server}, in their order. */
  public static Map<String, URI> byName(List<String> assignments) {
    Map<String, URI> urls = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2 || !parts[0].matches("[\\w-]+")) {
        throw new BadCall("--server takes NAME=URL, as in server-1=https://one.example:8443/.");
      }
      if (urls.containsKey(parts[0])) {
        throw new BadCall("--server is given twice for " + parts[0] + ".");
      }
      URI url = base("--server", parts[1]);
      if (urls.containsValue(url)) {
        throw new BadCall(parts[0] + " has the URL of another server.");
      }
      urls.put(parts[0], url);
    }
    return urls;
  }

  /** As {@link #byName}, for servers to which a page will send. */
  public static Map<String, URI> forPage(List<String> assignments) {
    Map<String, URI> urls = byName(assignments);
    urls.forEach(
        (name, url) -> {
          if (url.getHost().startsWith("[")) {
            throw new BadCall(
                "The URL of %s has an IPv6 address, which a page's security policy cannot name. Give the host's name."
                    .formatted(name));
          }
        });
    return urls;
  }

  /** A server's, which ends in a slash. */
  public static URI base(String option, String text) {
    URI url = page(option, text);
    if (url.getRawQuery() != null) {
      throw new BadCall(option + " needs a server's URL with no ?.");
    }
    return url.getRawPath().endsWith("/") ? url : URI.create(url + "/");
  }

  /** In ASCII. On the way to an insecure page, a script that steals a link's key could be added. */
  @SuppressWarnings("UnusedException") // That one quotes the text.
  public static URI page(String option, String text) {
    // A link whose # was escaped on its way would carry its key to the server.
    if (text.contains("#") || text.contains("%23")) {
      throw new BadCall(option + " must have no # or %23, since a link's key goes there.");
    }
    URI url;
    try {
      url = new URI(text);
    } catch (URISyntaxException e) {
      throw new BadCall(option + " has no URL: " + e.getReason() + ".");
    }
    if (url.getHost() == null || url.getPort() > 0xFFFF || url.getRawUserInfo() != null) {
      throw new BadCall(
          option
              + " needs a URL such as https://one.example:8443/, with its host's name in ASCII and no user.");
    }
    if (!"https".equalsIgnoreCase(url.getScheme())
        && !("http".equalsIgnoreCase(url.getScheme()) && isLoopback(url.getHost()))) {
      throw new BadCall(option + " needs a URL with https://, or with http:// on this machine.");
    }
    return URI.create(url.toASCIIString());
  }

  private static boolean isLoopback(String host) {
    return host.matches("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[(::|(0:){7})1]");
  }
}
