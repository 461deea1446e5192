package java.util;

/** It joins by {@code +}, which costs nothing unless the text is read. */
public final class StringJoiner {
  private final String delimiter;
  private final String prefix;
  private final String suffix;
  private String body = "";
  private String ifEmpty;
  private boolean hasItems;

  public StringJoiner(CharSequence delimiter) {
    this(delimiter, "", "");
  }

  public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    Objects.requireNonNull(delimiter);
    Objects.requireNonNull(suffix);
    this.prefix = prefix.toString();
    this.delimiter = delimiter.toString();
    this.suffix = suffix.toString();
  }

  public StringJoiner setEmptyValue(CharSequence text) {
    ifEmpty = text.toString();
    return this;
  }

  public StringJoiner add(CharSequence item) {
    String text = Objects.requireNonNull(String.valueOf(item));
    body = body + (hasItems ? delimiter : "") + text;
    hasItems = true;
    return this;
  }

  public StringJoiner merge(StringJoiner other) {
    return other.hasItems ? add(other.body) : this;
  }

  public int length() {
    return toString().length();
  }

  public String toString() {
    return ifEmpty != null && !hasItems ? ifEmpty : prefix + body + suffix;
  }
}
