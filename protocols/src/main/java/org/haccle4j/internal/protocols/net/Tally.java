package org.haccle4j.internal.protocols.net;

/**
 * What has passed over one party's links, without the frames' headers.
 *
 * @param rounds how often the party waited for a peer after sending
 */
public record Tally(long bytesSent, long bytesReceived, long rounds) {
  /** What was added since an earlier reading. */
  public Tally since(Tally earlier) {
    return new Tally(
        bytesSent - earlier.bytesSent,
        bytesReceived - earlier.bytesReceived,
        rounds - earlier.rounds);
  }
}
