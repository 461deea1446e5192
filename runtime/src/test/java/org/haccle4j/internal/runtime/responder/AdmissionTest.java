package org.haccle4j.internal.runtime.responder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.haccle4j.internal.hir.heap.Headroom;
import org.haccle4j.internal.protocols.net.RunAborted;
import org.haccle4j.internal.runtime.request.Refusal;
import org.junit.jupiter.api.Test;

class AdmissionTest {
  @Test
  void aQuotasWindowSlides() {
    Quota quota = new Quota(2, Duration.ofNanos(100));
    for (long now : new long[] {0, 90, 100}) {
      quota.reserve(now);
      quota.spend(now);
    }
    assertThatThrownBy(() -> quota.reserve(150))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.retryAfter).isEqualTo(Duration.ofNanos(40)));
    quota.reserve(190);
  }

  @Test
  void aCallersLargeRunsWaitForOneAnotherAndForNobodyElses() {
    Admission admission = new Admission("bank", new Rations.Places(9, 9, Duration.ZERO, 9, null));
    long third = Headroom.usable() / 3;
    Admission.Place first = admission.admit("shop");
    first.awaitMemory(third);
    admission.admit("other").awaitMemory(third);

    Admission.Place second = admission.admit("shop");
    // Only a wait notices the interrupt.
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> second.awaitMemory(third)).isInstanceOf(RunAborted.class);
    assertThat(Thread.interrupted()).isTrue();
    first.close();
    second.awaitMemory(third);
  }

  @Test
  void aRunThatTheHeapDoesNotHoldBesideOthersIsRefusedAfterItsWait() {
    Admission admission =
        new Admission("bank", new Rations.Places(9, 9, Duration.ofMillis(1), 9, null));
    long third = Headroom.usable() / 3;
    Admission.Place first = admission.admit("first");
    first.awaitMemory(third);
    admission.admit("second").awaitMemory(third);

    Admission.Place late = admission.admit("late");
    assertThatThrownBy(() -> late.awaitMemory(third))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.ground).isEqualTo(Refusal.Ground.BUSY));
    first.close();
    late.awaitMemory(third);
  }
}
