package org.haccle4j.internal.processor.rewrite;

import java.util.List;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;

/**
 * One way in which a class that the Java compiler emits differs from its source.
 *
 * @param owner the class's binary name
 * @param name the member's; {@code <init>} for a constructor, and empty for none
 * @param parameters the simple names of a method's erased parameter types
 * @param firstLine with {@code lastLine}, where a changed method is written
 */
public record Rewrite(
    Kind kind, String owner, String name, List<String> parameters, int firstLine, int lastLine) {
  public enum Kind {
    /** A method or constructor that the source lacks, such as a generated {@code equals}. */
    ADDED_METHOD,
    /** One that has another signature or body, as with an added null check, or is gone. */
    CHANGED_METHOD,
    /** The supertypes, the instance fields or their initialisers. */
    OBJECTS,
    /** The declaration of one static field. */
    STATIC_FIELD,
    /** A static initialiser that could change any static field of the class. */
    STATIC_FIELDS,
    /** The source is only a stub, with no real code. */
    STUB
  }

  public static Rewrite of(Kind kind, String owner, String name) {
    return new Rewrite(kind, owner, name, List.of(), 0, 0);
  }

  public Finding refusal(Span span) {
    return Message.UNSUPPORTED.at(span, subject(), advice());
  }

  /** What differs, as the subject of a sentence. */
  String subject() {
    String type = owner.substring(Math.max(owner.lastIndexOf('.'), owner.lastIndexOf('$')) + 1);
    String member = name.equals("<init>") ? "new " + type : type + "." + name;
    String method = member + "(" + String.join(", ", parameters) + ")";
    return switch (kind) {
      case ADDED_METHOD -> generated(method);
      case CHANGED_METHOD -> rewritten(method);
      case OBJECTS -> rewritten(name.isEmpty() ? "The declaration of " + type : member);
      case STATIC_FIELD -> rewritten(member);
      case STATIC_FIELDS -> rewritten("The static initialiser of " + type);
      case STUB -> type + ", whose Java source is only a stub,";
    };
  }

  String advice() {
    return kind == Kind.STUB
        ? "Its real code is in another language, as when kapt shows Kotlin to processors. Write"
            + " the entry point, and all that it calls, in Java."
        : Message.REWRITER_ADVICE;
  }

  public static String generated(String member) {
    return member + ", which is generated,";
  }

  private static String rewritten(String member) {
    return member + ", which is rewritten,";
  }
}
