package org.haccle4j.internal.harpoon.finding;

import java.util.List;
import java.util.Locale;
import org.haccle4j.internal.harpoon.finding.Finding.Severity;
import org.haccle4j.internal.harpoon.tree.Span;

/** The catalogue. Each text says what is wrong and then how to fix it. */
public enum Message {
  // The boundary.
  NO_OWNER(
      Code.OWNER,
      "The input %s has no owner. Name the party that supplies it, as in @Sec(\"alice\"), or give"
          + " each element its own with @Sec(each = \"party\")."),
  MANY_OWNERS(
      Code.OWNER,
      "The input %s has more than one owner. Keep one, or split it into an input for each party."),
  NO_RECEIVER(
      Code.OWNER,
      "@Sec on %s must name the one party that receives it, as in @Sec(\"alice\"). Use @Reveal to"
          + " disclose it to several."),
  NAMES_AND_EACH(Code.OWNER, "@Reveal names both parties and each. Keep one of the two."),
  TWO_RECEIVERS(
      Code.OWNER,
      "This annotation and the one on %s disagree about who receives %s. Remove one of the two."),
  REVEALED_TWICE(
      Code.OWNER,
      "@Reveal stands both here and on %s. Put it on the whole or on its components, not on both."),
  UNKNOWN_PARTY(Code.OWNER, "\"%s\" is not a party of this entry point. %s"),
  UNKNOWN_GROUP(Code.OWNER, "No input of this entry point has @Sec(each = \"%s\"). %s"),
  BAD_PARTY_NAME(
      Code.OWNER,
      "\"%s\" cannot name a party, since the name goes into method and file names. Start with a"
          + " letter, and use only ASCII letters, digits and underscores."),
  PARTY_CLASH(Code.OWNER, "%s clashes with %s. Rename one of them."),
  NO_PARTY(
      Code.OWNER,
      "This entry point has no party. Give an input an owner, as in @Sec(\"alice\"), or name the"
          + " parties in @EntryPoint(parties = ...)."),
  EACH_NEEDS_ARRAY(
      Code.OWNER,
      "each gives every element its own party, but %s is not an array or a List. Name one party"
          + " instead."),
  NESTED_EACH(
      Code.OWNER,
      "%s lies inside another each, which already picks its party. Remove one of the two."),
  EMPTY_GROUP(
      Code.OWNER, "%s has no element, so its each has no party. Give it a length of 1 or more."),
  NOT_STATIC(
      Code.UNSUPPORTED,
      "An entry point must be static, since the parties share no object. Make %s static, and pass"
          + " what it needs as parameters."),
  CANNOT_CROSS(Code.UNSUPPORTED, "%s has the type %s, which cannot be an input or a result. %s"),
  THROWING_KEY(
      Code.UNSUPPORTED,
      "The keys of an input map or set have an equals or a hashCode that always throws. Mend it,"
          + " or declare the input as a List."),
  RECURSIVE_RECORD(
      Code.UNSUPPORTED,
      "The record %s contains itself, so it has no fixed shape as an input or a result. Keep the"
          + " nodes in an array, and link them by index."),
  IRREGULAR_RECORD(
      Code.UNSUPPORTED,
      "The record %s is an input or a result, so it may not change a component or override an"
          + " accessor. Move this into a static factory or into the entry point. Checks,"
          + " requireNonNull, copyOf and clone may stay."),
  HUGE_SIGNATURE(Code.TOO_LARGE, "%s nests too many records. Use arrays for what repeats."),
  BAD_LENGTH(Code.UNSUPPORTED, "%s(%s) is not a length. Give 0 or more, or -1 to leave it open."),
  LENGTH_DIMENSIONS(
      Code.UNSUPPORTED,
      "%s gives %s, but %s has %s. Give one length for each level of array, collection or String; a"
          + " record's components carry their own."),
  BAD_WIDTH(Code.UNSUPPORTED, "@IntWidth(%s) is not a width. Give 1 to %s bits."),
  MISPLACED(Code.UNSUPPORTED, "%s is for %s, and %s holds none. Remove it."),
  TWO_LENGTHS(
      Code.UNSUPPORTED,
      "@Length and @MaxLength both give one dimension of %s. Write -1 for it in one of the two."),
  HIDDEN_GROUP(
      Code.OWNER,
      "The first dimension of %s counts its parties, which is public. Write -1 for it, as in @MaxLength({-1, 20})."),
  SHARED_PRESENCE(
      Code.OWNER,
      "%s is an Optional or has a @MaxLength, so one party must supply all of it. Give it one owner, or split it into an input for each party."),
  NO_WIDTH(
      Code.UNSUPPORTED,
      "The BigInteger input %s has no width. Give its most bits, as in @IntWidth(256)."),
  NO_DIGITS(
      Code.UNSUPPORTED,
      "The BigDecimal input %s has no digits. Give them as its database column does, as in @Decimal(precision = 12, scale = 2)."),
  BAD_DIGITS(
      Code.UNSUPPORTED,
      "This @Decimal is out of range. Give a precision of 1 to %1$s, and a scale of -%1$s to %1$s."),
  UNSIZED_STRING(
      Code.SECRET_LENGTH,
      Severity.WARNING,
      "%s is a secret string in rows, and has no length. So its length is public, and a party's rows must agree on it. Add @MaxLength(n) to hide it and let it vary, or @Length(n) to fix it."),
  WIDTH_WITHOUT_INTEGER(
      Code.UNSUPPORTED, "@IntWidth narrows integers, and %s holds none. Remove it."),
  BAD_RANDOM(
      Code.UNSUPPORTED,
      "@SecRandom draws integers and booleans, but %s is a %s. Draw an integer, and compute the"
          + " value from it."),

  // Flow. The first argument of a leak names the secrets.
  LEAK_IN_RESULT(
      Code.LEAK,
      "%2$s depends on %1$s, which its receivers may not learn. Add @Reveal if they may, or compute"
          + " it without that."),
  LEAK_BY_THROW(
      Code.LEAK,
      "Whether this throws depends on %s, and all who receive a result see the fault. Add @Reveal"
          + " to the whole result if they may learn that, or return a value instead."),
  LEAK_BY_FAULT(
      Code.LEAK,
      "Whether %2$s may depend on %1$s, and all who receive a result would see the fault. Add"
          + " @Reveal to the whole result if they may learn that, or rule it out with a test or a"
          + " mask."),
  LEAK_BY_ORDER(
      Code.LEAK,
      "The secure run faults if %2$s. That may depend on %1$s, and all who receive a result would"
          + " see it. Add @Reveal to the whole result if they may learn that, or %3$s."),
  LEAK_IN_STATIC(
      Code.LEAK,
      "This write to %2$s depends on %1$s, and static state outlives the run. Keep the value in a"
          + " local variable, or return it with @Reveal."),
  LEAK_IN_MESSAGE(
      Code.LEAK,
      Severity.WARNING,
      "This exception's message depends on %s. A secure run drops it, but a plain call of this"
          + " method may put it in a log. Use a fixed text."),
  LEAK_IN_PRINT(
      Code.LEAK,
      "What this prints, or whether it does, depends on %s. Remove it, or return the value with"
          + " @Reveal and print it in the caller."),
  LEAK_IN_CALL(
      Code.LEAK,
      "%2$s is code that the compiler cannot see into, and this call depends on %1$s. %3$s"),
  LEAK_TO_OWNER(
      Code.LEAK,
      "The @Sec on %2$s admits only data of %3$s, but this depends on %1$s. Name every owner"
          + " there, or leave the names out."),
  TOO_INTRICATE(
      Code.TOO_LARGE,
      "The flows of %s take too many steps to follow, so it was not checked. Move deeply nested"
          + " loops into helpers, or split the computation into several entry points."),

  // Constructs, found by the checker and again by the stager.
  UNSUPPORTED(Code.UNSUPPORTED, "%s is not compiled. %s"),
  STATIC_STATE(
      Code.UNSUPPORTED,
      "%s is static state, which the parties do not share. Make it a static final constant that"
          + " only its initialiser writes, or pass it as a parameter."),
  PRINT_DROPPED(
      Code.UNSUPPORTED,
      Severity.WARNING,
      "Printing is dropped from the secure run. Return the value to see it."),

  // Staging.
  CONSTANT_IN_HASH_ORDER(
      Code.UNSUPPORTED,
      "A constant is worked out in the order of a HashMap or a HashSet, which Java leaves open."
          + " Only the facade can check its value, so nothing else runs this entry point. Use a"
          + " LinkedHashMap or a LinkedHashSet."),
  DOUBTFUL_CONSTANT(
      Code.UNSUPPORTED,
      "A step of a static initialiser is not compiled, and may change %s. Only the facade can"
          + " check that it does not, so nothing else runs this entry point. Move the step out of"
          + " the initialiser, or pass the value as a parameter."),
  REPLACEABLE_FUNCTION(
      Code.UNSUPPORTED,
      "%s holds a lambda, a comparator or an object of a local class that other code can replace,"
          + " and the facade could not tell. Keep it in a final field, List.of or Map.of, or use"
          + " an enum."),
  EXPOSED_FUNCTION(
      Code.UNSUPPORTED,
      Severity.WARNING,
      "%s holds a lambda or an object of a local class that other code can replace, and the facade"
          + " cannot tell it from another of the same file. Keep it in a final field, List.of or"
          + " Map.of."),
  HIDDEN_STATE(
      Code.UNSUPPORTED,
      "%s leads to state that can change where the facade cannot see it. Keep that state in a"
          + " static final field of its own, or pass it as a parameter."),
  CONSTANT_DIFFERS(
      Code.UNSUPPORTED,
      "%s is not as it was compiled into %s, so the secure run could differ from plain Java. Pass"
          + " what changes as a parameter, or rebuild if the source has changed."),
  CONSTANT_OUT_OF_REACH(
      Code.UNSUPPORTED,
      "%s is compiled into %s and could change, but the facade cannot read %s to compare it. Make"
          + " the field private and only read it, or have that class at hand with its package"
          + " open to the facade's module."),
  INITIALISER_FAILED(
      Code.UNSUPPORTED,
      "The static initialiser of %s throws, so plain Java could not run %s either. Fix the"
          + " initialiser."),
  UNPROVEN(Code.UNSUPPORTED, "%s"),
  STAGED_LEAK(
      Code.LEAK,
      "%s depends on a secret that its receivers may not learn. Add @Reveal if they may."),
  STAGED_SINK(Code.LEAK, "A secret reaches %s. Keep secrets and secret conditions away from it."),
  SECRET_LENGTH(
      Code.SECRET_LENGTH,
      "A secret decides %s, which must be public here. Use a public maximum. If it is a part of the result whose receivers may learn its size, put @Reveal on that whole part."),
  UNBOUNDED_LENGTH(
      Code.SECRET_LENGTH,
      "A secret decides %s, which is not known to stay within 65,536. Bound it with @MaxLength or"
          + " @IntWidth on the input, or with Math.min."),
  SECRET_NULL(
      Code.SECRET_LENGTH,
      "A secret may decide whether %s is null, and the result's shape is public. Return an"
          + " Optional, start from a default value in place of null, or pass it through Objects.requireNonNull."),
  SECRET_BOUND(
      Code.SECRET_BOUND,
      "This bound depends on a secret, and the size of the circuit is public. Use a constant, a"
          + " length or a public parameter."),
  UNBOUNDED_LOOP(
      Code.UNBOUNDED,
      "A secret decides when this loop ends, and nothing public ended it in %s rounds. Put"
          + " @Bound(n) on %s, where n is the most rounds that it needs."),
  UNBOUNDED_RECURSION(
      Code.UNBOUNDED,
      "A secret decides how deep %s recurses, and nothing public ended it. Put @Bound(n) on the"
          + " method, where n is the most nested calls that it needs."),
  TOO_LARGE(
      Code.TOO_LARGE,
      "Staging passed its limit of %s steps in this %s. If it does end, raise the limit with"
          + " -Ahaccle.maxSteps."),
  NOT_ROLLED(
      Code.TOO_LARGE,
      "This keeps a loop from being rolled, and unrolling passed the limit of %s steps that"
          + " -Ahaccle.maxSteps sets. %s"),
  NESTED_JOIN(
      Code.TOO_LARGE,
      Severity.WARNING,
      "This compares each key with every other, %s pairs in all. Put one side's keys into a"
          + " HashMap or a HashSet in one loop, and look the other side's up in the next. That"
          + " costs about as much as sorting them."),
  INTERLEAVED_TABLE(
      Code.TOO_LARGE,
      Severity.WARNING,
      "What one round reads here decides a key or a value that a round uses elsewhere in the same"
          + " map or array, so each look-up visits every row, and the cost grows with the square of"
          + " the rows. Fill it in one loop, and read it in the next."),
  ROW_BY_ROW(
      Code.TOO_LARGE,
      Severity.WARNING,
      "The values of one key are combined here in a way that is not associative, as in a sum of"
          + " doubles. The result is exact, but on shares each row takes rounds of messages. Sum"
          + " longs, such as cents, or keep a minimum or maximum of one number."),
  OUT_OF_ROOM(
      Code.TOO_LARGE,
      "Staging this entry point ran out of %s. Make its loops or inputs smaller, or give the JVM"
          + " more memory with -Xmx."),
  TOO_DEEP(
      Code.TOO_LARGE,
      "Calls nest more than %s deep here. If the recursion does end, write it as a loop or raise"
          + " the limit with -Ahaccle.maxDepth."),

  // The build.
  BACKEND(Code.BACKEND, "The %s back end cannot run this program: %s"),
  AUTO_CHOICE(Code.BACKEND, Severity.NOTE, "auto chose %s, built for %s, for %s. %s"),
  OVER_BUDGET(
      Code.TOO_LARGE,
      "%s takes %s AND gates, and -Ahaccle.maxAndGates allows %s. Make the costliest lines cheaper, as by narrowing inputs with @IntWidth, or raise the budget."),
  BUDGET_UNCHECKED(
      Code.TOO_LARGE,
      Severity.WARNING,
      "%s is not held to -Ahaccle.maxAndGates, since its circuit depends on %s. Fix that with @Length, -Ahaccle.sizes or a constant."),
  BACKEND_SKIPPED(Code.BACKEND, Severity.NOTE, "The %s back end was skipped: %s"),
  OPEN_ENTRY_POINT(
      Code.BACKEND,
      Severity.NOTE,
      "No back end's folder was written for %s, since its circuit depends on %s. Fix every length"
          + " with @Length or the spec's sizes, and every trip count with a constant, to get them from the build."),
  PROCESSOR_SKIPPED(
      Code.SPEC,
      "This class uses haccle4j's annotations, but its processor did not run, so nothing was"
          + " checked. Compile with -proc:full, or put haccle4j on the processor path."),
  MISREAD(
      Code.INTERNAL,
      "haccle4j read this as %s, and javac as %s, so the circuit cannot be trusted. Spell the type"
          + " out with a cast or a local variable, and please report it."),
  LEAST_UNSET(
      Code.SPEC,
      Severity.WARNING,
      "The spec does not set least-submissions, so a round of %s can close on one client's input, and"
          + " disclose it. Set it to the fewest clients that hide each other, or to 1 to allow that."),
  NOT_PROCESSED(
      Code.SPEC,
      Severity.WARNING,
      "javac found %s on the source path, so its entry points were neither checked nor compiled."
          + " Name its file on the command line."),
  NO_SOURCE(
      Code.UNSUPPORTED,
      "The source of %s cannot be read, so it cannot be checked. Compile it from source, with javac"
          + " or ecj."),
  STALE(
      Code.SPEC,
      "%s has changed since the circuits of %s were built from it, and the source of that class is"
          + " not at hand. Compile the two together."),
  OTHER_SOURCE(
      Code.UNSUPPORTED,
      "The circuit of %s was built from another text of %s than the one compiled here. Give the"
          + " step that processes and this one the same sources."),
  NOT_FROM_JAVA(
      Code.UNSUPPORTED,
      "The class %s was compiled from %s, and the circuit from a Java stub of it. Write the entry"
          + " point, and all that it calls, in Java."),
  UNREAD(
      Code.INTERNAL,
      "javac accepts %s, but haccle4j could not parse it or resolve its names, so nothing was"
          + " checked. Please report it."),
  OVERLOADED_ENTRY_POINT(
      Code.UNSUPPORTED,
      "Another entry point of this class is named %s, and the name identifies the circuit. Rename"
          + " one of them."),
  LOCAL_ENTRY_POINT(
      Code.UNSUPPORTED,
      "An entry point cannot be in a local or anonymous class, which no caller can name. Move %s to"
          + " a top-level or nested class."),
  HIDDEN_TYPE(
      Code.UNSUPPORTED,
      "%s is in this entry point's signature, but the generated class %s cannot see it. Make it"
          + " public, or package-private in this package."),
  FACADE_TAKEN(
      Code.UNSUPPORTED,
      "haccle4j generates the class %s, and this build already has one. Rename that class, or, if"
          + " an earlier build generated it, clean the build."),
  NO_RUNTIME(
      Code.SPEC,
      "The facade of this entry point needs haccle4j's runtime. Add org.haccle4j:haccle4j-runtime,"
          + " or haccle4j.jar, to the class path. A module also needs \"requires"
          + " org.haccle4j.runtime;\"."),
  SEVERAL_MODULES(
      Code.SPEC,
      "haccle4j compiles one module at a time. Run javac once for each, with --module NAME, and"
          + " take a module after those that it requires."),
  UNDECLARED_INPUT(
      Code.SPEC,
      Severity.WARNING,
      "Gradle does not know that it must compile again when the file of -Ahaccle.%s changes, and"
          + " would keep or restore the old circuits. Add the file to the compile task with"
          + " inputs.file(...), and say so with -Ahaccle.declared=%s."),
  CANNOT_WRITE(Code.SPEC, "The output for %s cannot be written: %s"),
  OUT_OF_MEMORY(
      Code.TOO_LARGE,
      "The compiler ran out of memory on this code. Give it more, as with javac -J-Xmx8g or"
          + " MAVEN_OPTS=-Xmx8g, or make the inputs shorter."),
  SPEC_UNMET(Code.SPEC, "No back end meets the spec of %s. Change the spec, or the program.%s"),
  BAD_OPTION(Code.SPEC, "%s"),
  CRASH(
      Code.INTERNAL,
      "haccle4j failed on this code, and wrote nothing for it. Please report it, with this: %s");

  /** What to do about code that a tool generates or changes. */
  public static final String REWRITER_ADVICE =
      "haccle4j compiles what the source says, and a tool such as Lombok makes the class file say"
          + " something else. Use a record, or write the code out in plain Java.";

  private final Code code;
  private final Severity severity;
  private final String format;

  Message(Code code, String format) {
    this(code, Severity.ERROR, format);
  }

  Message(Code code, Severity severity, String format) {
    this.code = code;
    this.severity = severity;
    this.format = format;
  }

  public Code code() {
    return code;
  }

  public Finding at(Span span, Object... arguments) {
    return new Finding(
        this, severity, span, String.format(Locale.ROOT, format, arguments), List.of());
  }
}
