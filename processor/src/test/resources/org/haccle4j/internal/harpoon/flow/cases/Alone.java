import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.haccle4j.annotations.*;

/** A method that mentions a secret is checked though nothing calls it. */
final class Alone {
  record Account(@Sec("ann") int balance, int number) {}

  private int total;

  static int resultFaultsAndWritesAreNoSinks(@Sec int secret, int[] out) {
    out[secret] = 1 / secret;
    return secret;
  }

  static void printsAnElement(@Sec int[] secrets) {
    System.out.println(secrets.length); // warning: unsupported
    System.out.println(secrets[0]); // expect: leak
  }

  static void marksALocal(int open) {
    @Sec int hidden = open;
    System.out.println(hidden); // expect: leak
  }

  static void printsAComponent(Account account, @Sec int unused) {
    System.out.println(account.number()); // warning: unsupported
    System.out.println(account.balance()); // expect: leak
  }

  static int callsWhatItIsGiven(@Sec int secret, IntUnaryOperator function) {
    return function.applyAsInt(secret);
  }

  static int[] sizeOfAListIsPublic(@Sec List<Integer> secrets) {
    System.out.println(secrets.get(0)); // expect: leak
    return new int[secrets.size()];
  }

  static int[] sizedBySecret(@Sec int secret) {
    return new int[secret]; // A caller may bound it.
  }

  static void printsASecretSize(@Sec int secret) {
    System.out.println(new int[secret].length); // expect: leak
  }

  void throughThis(@Sec int secret) {
    total += secret;
    System.out.println(total); // expect: leak
  }

  static class Stateless {
    void callsItsOwnMethod(@Sec int secret) {
      log(secret);
    }

    void log(int value) {
      System.out.println(value); // expect: leak
    }
  }

  static class Base {
    int kept;
    Base next;

    void hasASubclass(@Sec int secret, Derived other) {
      if (this instanceof Derived) tell(secret);
    }

    void callsItsOwnMethod(@Sec int secret) {
      kept = secret;
      show();
    }

    private void show() {
      System.out.println(kept); // expect: leak
    }

    static void tell(int value) {
      System.out.println(value); // expect: leak
    }

    void writesFurtherDown(@Sec int secret) {
      System.out.println(next.next.kept); // warning: unsupported
      next.next.kept = secret;
      System.out.println(next.next.kept); // expect: leak
    }
  }

  static class Derived extends Base {}

  abstract static class Abstract {
    int kept;

    void writesUnderASecret(@Sec boolean secret) {
      if (secret) kept = 1;
      System.out.println(kept); // expect: leak
    }
  }

  static void lambdasOverAList(@Sec List<Integer> secrets) {
    secrets.forEach(secret -> System.out.println(secret)); // expect: leak
    secrets.stream().map(x -> x + 1).forEach(System.out::println); // expect: leak
    System.out.println(secrets.stream().count()); // warning: unsupported
  }

  static void componentsInAList(List<Account> accounts, @Sec int unused) {
    System.out.println(accounts.get(0).number()); // warning: unsupported
    System.out.println(accounts.get(0).balance()); // expect: leak
  }

  static int[] growsAList(@Sec int secret, List<Integer> out, List<Integer> all) {
    out.clear();
    out.add(secret);
    all.addAll(out);
    System.out.println(all.get(0)); // expect: leak
    all.remove(0);
    return new int[all.size()];
  }

  static void growsAListUnderASecret(@Sec boolean secret, List<Integer> out) {
    if (secret) out.add(1);
    System.out.println(new int[out.size()].length); // expect: leak
  }

  static void argumentsMayBeNull(@Sec int secret, int[] cells, Account account) {
    if (cells == null) System.out.println(secret); // expect: leak
    if (account == null) throw new IllegalArgumentException("no " + secret); // warning: leak
  }

  static int whatIsGivenMayThrow(@Sec int secret, IntUnaryOperator function) {
    try {
      return function.applyAsInt(secret);
    } catch (ArithmeticException e) {
      System.out.println("failed"); // warning: unsupported
    } catch (RuntimeException e) {
      System.out.println(secret); // expect: leak
    } finally {
      System.out.println("done"); // warning: unsupported
    }
    return 0;
  }

  static void givenResultHasNoOwner(@Sec("ann") int a, @Sec("ben") int b, IntFunction<int[]> f) {
    f.apply(a)[0] = b;
  }

  static void markedPatternVariable() {
    Object boxed = 1;
    if (boxed instanceof final @Sec({"ann", "ben"}) Integer number) {
      System.out.println(number); // expect: leak
    }
  }

  static void markedCatchParameter() {
    class Failure extends RuntimeException {
      int code;
    }
    try {
      throw new Failure();
    } catch (@Sec Failure failure) {
      System.out.println(failure.code); // expect: leak
    }
  }

  static void markedResource() {
    class Vault implements AutoCloseable {
      int code;

      @Override
      public void close() {}
    }
    try (@Sec Vault vault = new Vault()) {
      System.out.println(vault.code); // expect: leak
    }
  }

  static void markedLoopVariable() {
    for (@Sec int item : new int[1]) System.out.println(item); // expect: leak
  }

  static void markedLambdaParameter() {
    IntConsumer show = (@Sec int item) -> System.out.println(item); // expect: leak
    show.accept(1);
  }

  static void formattedSecret(@Sec int secret) {
    System.out.printf("%d", secret); // expect: leak
    System.out.printf("%f", secret); // expect: leak
  }

  static void staleView(@Sec int secret) {
    List<Integer> list = new ArrayList<>(List.of(1, 2));
    List<Integer> view = list.subList(0, 2);
    if (secret > 0) list.clear();
    try {
      view.get(1);
    } catch (RuntimeException stale) {
      System.out.println("positive"); // expect: leak
    }
  }

  static void changedDuringALoop(@Sec int secret) {
    Set<Integer> set = new LinkedHashSet<>(List.of(1, 2));
    try {
      for (int unused : set) if (secret > 0) set.clear();
    } catch (ConcurrentModificationException changed) {
      System.out.println("positive"); // expect: leak
    }
  }
}
