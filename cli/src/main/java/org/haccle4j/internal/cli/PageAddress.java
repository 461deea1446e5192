package org.haccle4j.internal.cli;

/** Where links lead. */
final class PageAddress {
  private PageAddress() {}

  static String parse(String option, String text) {
    return UrlArguments.page(option, text).toString();
  }
}
