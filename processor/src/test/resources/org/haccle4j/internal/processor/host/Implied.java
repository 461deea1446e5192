// All that javac fills into its trees by itself. Nothing here is run.
import java.lang.annotation.*; import java.util.*; import java.util.function.*;
public class Implied {
  @Target({ElementType.TYPE_USE,ElementType.TYPE_PARAMETER}) @interface T { int[] value() default {1}; int K = 3; }
  class In<X> { In(){} In(int a){} class Deep {} }
  class Sub extends In<String> { Sub(Implied o){ o.super(); } Sub(){ super(); } Sub(int x){ this(); } }
  record V(@T(1) int a, @T String @T(2) ... rest) { V { a++; } static int z; V(){ this(1); } }
  record W<Q>(Q q, int... r) {} record X(int a) { X(int a){ this.a=a; } public int a(){return a;} }
  enum E { A, B(1) { int f(){return 2;} }, C(){}; E(){} E(int x){} int f(){return 1;} }
  sealed interface S permits S1 { int K = 1; enum F{X} class N{} private int p(){return 1;} default int d(){return p();} } record S1() implements S {}
  static int arr()[] { int a[] = {1}, b[][] = {{1},{}}; return a; }
  static Object st = new Object(){ int x; { x = 1; } };
  <@T Z extends @T Comparable<Z> & java.io.Serializable> Object m(@T Implied this, Implied o, Object p, Z z) throws Exception {
    Object a = o.new In<String>(1){ int k; }, b = o.new In<>(){}, c = o.new In<String>().new Deep(), d = new ArrayList<>(){}, d2 = new Comparable<Z>(){ public int compareTo(Z q){return 0;} };
    var v = new @T int @T [2] @T []; var an = new Object(){ int u; }; for (var i : v) {} for (var i = 0; i < 1; i++) {}
    try (var r = new java.io.StringReader("a" + "b" + 1 + "c" + "d" + ("e" + "f"))) {} catch (IllegalStateException | Error e) {} finally {}
    BinaryOperator<Integer> f = (var x, var y) -> x + y, g = (x, y) -> { class L { L(){} } return switch (x) { case 1, 2 -> { yield 1; } case 3 -> throw new Error(); case 4 -> ((Function<Integer,Integer>) q -> { var s = q; return s; }).apply(1); case 5 -> new Object(){ int h(){return 1;} }.h(); default -> x > 1 ? -1 : -2147483648; }; };
    switch (E.A) { case A -> o.hashCode(); case B -> { if (p == null) break; } default -> throw new Error(); }
    switch ("s") { case "a" + "b": case "c": break; default: }
    record LR(int a, String... s) { LR {} } enum LE { A { }, B } interface LI { int K = 1; } class LC { int x = 1; class M {} }
    out: while (p instanceof final String s && !s.isEmpty()) { continue out; }
    Supplier<List<String>> n = ArrayList<String>::new; IntFunction<int[]> ia = int[]::new; Object cast = (Runnable & java.io.Serializable) () -> {};
    assert p != null : """
      text"""; synchronized (this) { ; } return Implied.<String>id("" + 'c' + 1.0f + 1e3 + 0x1L + null + int[].class);
  }
  static <Y> Y id(Y y){ return y; }
};
