package org.haccle4j.internal.cli.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SenderLimitsTest {
  private static final Sender ANN = sender("192.0.2.1");
  private static final Sender BOB = sender("192.0.2.2");

  private long now = Long.MAX_VALUE - 5;

  @Test
  void aMinutesRequestsMayComeAtOnceAndThenEvenly() {
    RateLimit rate = new RateLimit(6, () -> now);
    assertThat(IntStream.range(0, 8).mapToObj(i -> rate.secondsToWait(ANN)))
        .containsExactly(0L, 0L, 0L, 0L, 0L, 0L, 10L, 10L);
    assertThat(rate.secondsToWait(BOB)).isZero();
    now += TimeUnit.MILLISECONDS.toNanos(9_500);
    assertThat(rate.secondsToWait(ANN)).isEqualTo(1);
    now += TimeUnit.MILLISECONDS.toNanos(500);
    assertThat(rate.secondsToWait(ANN)).isZero();
    assertThat(rate.secondsToWait(ANN)).isEqualTo(10);
    now += TimeUnit.HOURS.toNanos(1);
    assertThat(IntStream.range(0, 20).filter(i -> rate.secondsToWait(ANN) == 0)).hasSize(6);
  }

  @Test
  void onlyTheSenderThatWasQuietLongestIsForgotten() {
    RateLimit rate = new RateLimit(1, () -> now);
    assertThat(List.of(rate.secondsToWait(ANN), rate.secondsToWait(BOB), rate.secondsToWait(ANN)))
        .containsExactly(0L, 0L, 60L);
    assertThat(
            IntStream.range(1, RateLimit.MOST_SENDERS)
                .mapToLong(i -> rate.secondsToWait(new Sender(true, i)))
                .sum())
        .isZero();
    assertThat(rate.secondsToWait(ANN)).isEqualTo(60);
    assertThat(rate.secondsToWait(BOB)).isZero();
  }

  @Test
  void anAllowanceHoldsForEachAndForAll() {
    Allowance allowance = new Allowance(10, 6);
    assertThat(allowance.take(ANN, 6)).isTrue();
    assertThat(allowance.take(ANN, 1)).isFalse();
    assertThat(allowance.take(BOB, 5)).isFalse();
    allowance.giveBack(ANN, 1);
    assertThat(allowance.take(BOB, 5)).isTrue();
  }

  @Test
  void aNetworkOfVersion6IsOneSender() {
    assertThat(sender("2001:db8:0:1::1"))
        .isEqualTo(sender("2001:db8:0:1:ffff::2"))
        .isNotEqualTo(sender("2001:db8:0:2::1"));
    assertThat(sender("::ffff:192.0.2.1")).isEqualTo(ANN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "192.0.2.9 | 192.0.2.1 | 192.0.2.9",
        "127.0.0.1 | 192.0.2.2, 192.0.2.1 | 192.0.2.1",
        "127.0.0.1 | 192.0.2.2, 192.0.2.1:4711, 127.0.0.1 | 192.0.2.1",
        "127.0.0.1 | [2001:db8::1]:4711 | 2001:db8::",
        "127.0.0.1 | 192.0.2.1, localhost | 127.0.0.1",
        "127.0.0.1 | 1:2 | 127.0.0.1",
        "127.0.0.1 | '' | 127.0.0.1"
      })
  void onlyAProxyOfOursIsBelieved(String remote, String header, String expected) {
    assertThat(Sender.of(address(remote), List.of(header), Set.of(address("127.0.0.1"))))
        .isEqualTo(sender(expected));
  }

  private static Sender sender(String text) {
    return Sender.of(address(text));
  }

  private static InetAddress address(String text) {
    return Sender.literal(text).orElseThrow();
  }
}
