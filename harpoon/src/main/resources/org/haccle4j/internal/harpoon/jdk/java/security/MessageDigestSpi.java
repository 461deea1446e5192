package java.security;

/** Only {@link MessageDigest} extends it. */
public abstract class MessageDigestSpi {
  public MessageDigestSpi() {}
}
