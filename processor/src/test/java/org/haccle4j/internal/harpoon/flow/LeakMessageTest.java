package org.haccle4j.internal.harpoon.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;
import org.junit.jupiter.api.Test;

class LeakMessageTest {
  private static List<Finding> findingsOf(String members) {
    return Checked.ofMembers(members).findings();
  }

  @Test
  void pathLeadsThroughCallsAssignmentsAndBranches() {
    List<Finding> findings =
        findingsOf(
            """
            @EntryPoint static int grade(@Sec("ann") int score) {
              int bonus = twice(score);
              int grade = 0;
              if (bonus > 100)
                grade = 1;
              return grade;
            }
            static int twice(int value) { return 2 * value; }
            """);
    assertThat(findings)
        .extracting(Finding::render)
        .containsExactly(
            """
            [haccle:leak] The result depends on a secret of ann, which its receivers may not \
            learn. Add @Reveal if they may, or compute it without that.
              Case.java:2: score is a secret of ann
              Case.java:3: it is passed as value
              Case.java:3: it comes back from this call
              Case.java:3: it flows into bonus
              Case.java:5: it decides this condition
              Case.java:6: it flows into grade
              Case.java:7: it reaches the result""");
  }

  @Test
  void sharedSummaryShowsEachCallersOwnPath() {
    List<Finding> findings =
        findingsOf(
            """
            @EntryPoint static int f(@Sec("ann") int first,
                @Sec("ann") int second) {
              same(first);
              return same(second);
            }
            static int same(int value) { return value; }
            """);
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).path().get(0).text()).isEqualTo("second is a secret of ann");
    assertThat(findings.get(0).path()).noneMatch(step -> step.span().line() == 4);
  }

  @Test
  void namesThePartAndOnlyTheOwnersThatItMayNotHold() {
    List<Finding> findings =
        findingsOf(
            """
            record Out(@Reveal int total, @Sec("ann") int share) {}
            @EntryPoint static Out f(@Sec("ann") int a, @Sec("ben") int b, @Sec(each = "c") int[] c) {
              return new Out(a + b, a + b + c[2]);
            }
            """);
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).text())
        .startsWith("The result's share depends on secrets of ben and c2,");
  }

  @Test
  void findingInsideTheJdkPointsAtTheUsersCall() {
    List<Finding> findings =
        findingsOf(
            """
            @EntryPoint @Reveal static int f(@Sec("ann") int[] a) {
              return 1 + java.util.Arrays.copyOf(a, a[0])[0];
            }
            """);
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).span()).isEqualTo(new Span("Case.java", 3, 14, 3, 45));
    assertThat(findings.get(0).path()).noneMatch(step -> step.span().inModel());
  }

  @Test
  void faultInsideTheJdkNamesNoExceptionOfAModel() {
    List<Finding> findings =
        findingsOf(
            """
            @EntryPoint static int f(@Sec("ann") int a, List<Integer> open) {
              open.get(a);
              return 0;
            }
            """);
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).text()).startsWith("Whether this call throws may depend on");
  }

  @Test
  void helperThatManyPathsReachIsReportedOnce() {
    List<Finding> findings =
        findingsOf(
            """
            @EntryPoint @Reveal static int f(@Sec("ann") int a) { log(a); log(a + 1); return 0; }
            @EntryPoint @Reveal static int g(@Sec("ben") int b) { log(b); return 0; }
            static void log(@Sec int value) { System.out.println(value); }
            """);
    assertThat(findings).extracting(Finding::message).containsExactly(Message.LEAK_IN_PRINT);
  }
}
