// The same for the syntax of Java 25.
import module java.base;
record P(int x, Object y) { P { } }
class B { int v; B(int a){ if (a<0) throw new Error(); v = a; super(); } B(){ int q = 1; this(q); } }
int f(Object o){ for (var _ : List.of(1)) {} try { } catch (Exception _) {} BinaryOperator<Integer> b = (_, _) -> 1;
 return switch (o) { case P(var x, P(int z, _)) when x > 1 -> x; case P(int _, String _), Integer _ -> 1; case String s when s.isEmpty() -> 2; case null, default -> 0; }; }
void main(){ Object o = 1; if (o instanceof P(var a, var b)) {} switch (o) { case Integer i: break; default: } }
