package org.haccle4j.internal.cli;

import java.net.URI;
import java.net.URISyntaxException;

/** Where links lead. On the way to any other page, a script that steals the key could be added. */
final class PageAddress {
  private PageAddress() {}

  @SuppressWarnings("UnusedException") // The new one says the same.
  static String parse(String option, String text) {
    URI page;
    try {
      page = new URI(text);
    } catch (URISyntaxException e) {
      throw new BadCall(option + " is no URL: " + e.getReason() + ".");
    }
    if (page.getRawFragment() != null) {
      throw new BadCall(option + " must have no #, since a link's key goes there.");
    }
    if (page.getHost() == null || page.getRawUserInfo() != null) {
      throw new BadCall(
          option
              + " needs a host's name in ASCII, and no user, as in https://survey.example/2027/.");
    }
    if (!UrlArguments.isSecure(page)) {
      throw new BadCall(option + " must start with https://, or with http:// on this machine.");
    }
    return page.toASCIIString();
  }
}
