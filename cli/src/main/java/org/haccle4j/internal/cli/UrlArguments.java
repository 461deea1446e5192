package org.haccle4j.internal.cli;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The URLs of a round's servers, as the command line gives them. */
final class UrlArguments {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");

  private UrlArguments() {}

  /** From each {@code NAME=URL} of {@code --server}, in their order. */
  static Map<String, URI> byName(List<String> assignments) {
    Map<String, URI> urls = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2 || !parts[0].matches("[\\w-]+")) {
        throw new BadCall("--server takes NAME=URL, as in server-1=https://one.example:8443/.");
      }
      if (urls.put(parts[0], base("--server", parts[1])) != null) {
        throw new BadCall("--server is given twice for " + parts[0] + ".");
      }
    }
    return urls;
  }

  /** It ends in a slash. No message quotes the text, which may be a link with its key. */
  @SuppressWarnings("UnusedException") // That one quotes it.
  static URI base(String option, String text) {
    URI url;
    try {
      url = new URI(text);
    } catch (URISyntaxException e) {
      throw new BadCall(option + " has no URL: " + e.getReason() + ".");
    }
    String host = url.getHost();
    if (host == null
        || url.getPort() > 0xFFFF
        || url.getRawUserInfo() != null
        || url.getRawQuery() != null
        || url.getRawFragment() != null) {
      throw new BadCall(
          option + " needs a URL such as https://one.example:8443/, with no user, ? or #.");
    }
    if (!isSecure(url)) {
      throw new BadCall(option + " needs a URL with https://, or with http:// on this machine.");
    }
    String ascii = url.toASCIIString();
    return URI.create(ascii.endsWith("/") ? ascii : ascii + "/");
  }

  /** Of a URL that has a host. */
  static boolean isSecure(URI url) {
    return "https".equalsIgnoreCase(url.getScheme())
        || ("http".equalsIgnoreCase(url.getScheme()) && LOOPBACK.matcher(url.getHost()).matches());
  }
}
