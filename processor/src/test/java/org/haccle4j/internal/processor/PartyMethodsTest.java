package org.haccle4j.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.haccle4j.internal.processor.testing.Compiled;
import org.junit.jupiter.api.Test;

/** The compiler is the judge: each caller below states the types that a party must get. */
class PartyMethodsTest {
  @Test
  void eachPartyHasExactlyItsOwnTypes() {
    Compiled compiled =
        Compiled.with(
                List.of("-Ahaccle.backends=jvm", "-Xlint:all,-processing"),
                """
                package shop;
                import java.util.*;
                import org.haccle4j.annotations.*;
                import org.haccle4j.runtime.Session;
                class Till {
                  record Row(@Sec("a") int left, @Sec("b") int right) {}
                  record Split(@Reveal("a") int low, @Reveal("b") List<Integer> high) {}
                  record Award(@Reveal(each = "p") int[] shares, @Reveal("p1") int total) {}
                  @EntryPoint static Split[] split(Row[] rows, int session, @SecRandom int noise) {
                    Split[] all = new Split[rows.length];
                    for (int i = 0; i < all.length; i++) {
                      all[i] = new Split(rows[i].left() + noise, List.of(rows[i].right() + session));
                    }
                    return all;
                  }
                  @EntryPoint static Award award(@Sec(each = "p") int[][] bids) {
                    return new Award(bids[0], bids[1][0]);
                  }
                  @EntryPoint(parties = "judge") @Reveal("judge")
                  static boolean judge(@Sec("a") String word) { return word.isEmpty(); }
                  @EntryPoint @Reveal(each = "p")
                  static int[] swap(@Sec(each = "p") @Length(2) int[] v) {
                    return new int[] {v[1], v[0]};
                  }
                  static void caller(Session s) {
                    List<TillMpc.SplitSplitForA> lows =
                        TillMpc.splitAsA(s, List.of(new TillMpc.SplitRowFromA(1)), 2);
                    List<Integer> high =
                        TillMpc.splitAsB(s, List.of(new TillMpc.SplitRowFromB(1)), 2).get(0).high();
                    long triples = TillMpc.prepareSplitAsA(s, 10) + TillMpc.prepareAwardAsP(s, 4);
                    Integer share = TillMpc.awardAsP(s, new int[4]).shares();
                    int total = TillMpc.awardAsP1(s, new int[4]).total();
                    TillMpc.judgeAsA(s, "word");
                    boolean verdict = TillMpc.judgeAsJudge(s);
                    triples = TillMpc.prepareJudgeAsJudge(s);
                    int other = TillMpc.swapAsP(s, 7);
                    TillMpc.helpSplit(s, 2);
                    TillMpc.helpAward(s);
                  }
                }
                """)
            .assertSucceeds();
    assertThat(compiled.warnings()).isEmpty();
  }

  @Test
  void aLeakIsNotFollowedByErrorsAboutAPartysMethod() {
    Compiled.of(
            """
            import org.haccle4j.annotations.*;
            class Till {
              @EntryPoint static int m(@Sec("a") int a) { return a; } // expect: leak
              static int caller() { return TillMpc.mAsA(null, 1); }
            }
            """)
        .assertExpectedErrors();
  }
}
