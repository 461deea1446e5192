package org.haccle4j.internal.harpoon.flow;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.haccle4j.internal.harpoon.tree.Span;
import org.haccle4j.internal.harpoon.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * What the checker knows about a value. Its label is relative to where it stands: a public value is
 * the same in all runs that get there, even if a secret decides which runs do.
 *
 * @param many whether this is a heap cell that stands for several values, such as an array's
 *     elements; its name then identifies the cell's state and not a value
 * @param label of a reference, the secrets that decide which object it points to
 * @param patch of a cell for many values, where alone it has changed, if that is known
 * @param hasPublicNull of a reference with a secret label, that no secret decides whether it is
 *     null, as for the head of a queue of public size
 */
record Value(
    Term name,
    boolean many,
    Label label,
    Content content,
    @Nullable Patch patch,
    boolean hasPublicNull) {
  static final Value VOID = constant(Type.Primitive.VOID, 0);
  static final Value NULL = new Value(Term.constant(0), false, Label.PUBLIC, Pointer.NULL);

  Value(Term name, boolean many, Label label, Content content) {
    this(name, many, label, content, null, false);
  }

  static Value constant(Type.Primitive type, long value) {
    return new Value(Term.constant(value), false, Label.PUBLIC, Range.of(type, value, value));
  }

  /** The default value of a field or an element. */
  static Value zero(Type type) {
    return type instanceof Type.Primitive primitive ? constant(primitive, 0) : NULL;
  }

  /** Code that is not compiled may yield a value of the wrong kind, which is then unknown. */
  Range range() {
    return content instanceof Range range ? range : Range.all(Type.Primitive.LONG);
  }

  Pointer pointer() {
    return content instanceof Pointer pointer ? pointer : Pointer.to(Constants.FOREIGN);
  }

  Value withName(Term other) {
    return new Value(other, many, label, content, patch, hasPublicNull);
  }

  Value withMany(boolean other) {
    return new Value(name, other, label, content, patch, hasPublicNull);
  }

  Value withLabel(Label other) {
    return new Value(name, many, other, content, patch, false);
  }

  Value withContent(Content other) {
    return new Value(name, many, label, other, patch, hasPublicNull);
  }

  Value withHome(Term home) {
    return withContent(pointer().withHome(home));
  }

  Value withPatch(@Nullable Patch other) {
    return new Value(name, many, label, content, other, hasPublicNull);
  }

  /** The secrets that decide whether the reference is null. */
  Label nullLabel() {
    boolean isPublic =
        content instanceof Pointer pointer
            && (hasPublicNull || !pointer.nullable())
            && pointer.targets().stream().noneMatch(Constants::isStandIn);
    return isPublic ? Label.PUBLIC : label;
  }

  /** For a value that is null just when the other is. */
  Value withNullLike(Value other) {
    return new Value(name, many, label, content, patch, other.hasPublicNull);
  }

  Value dependingOn(Label more) {
    return more.isSecret() ? withLabel(label.union(more)) : this;
  }

  /**
   * Takes on the secrets that chose between this and other states, all of which its patch covers.
   */
  Value chosenBy(Label choice) {
    return dependingOn(patch == null ? choice : choice.mapMembers(patch.place()::toStored));
  }

  Value then(Span span, String text) {
    return label.isSecret() ? withLabel(label.then(span, text)).withNullLike(this) : this;
  }

  /** As {@link Range#isLoose}. The stager can ask for the value of what is public. */
  boolean isLoose() {
    return range().isLoose() || (!label.isSecret() && !range().isConstant());
  }

  /** The best name for this value as an index. */
  Term asIndex() {
    return range().isConstant() ? Term.constant(range().min()) : name;
  }

  /** Its ceilings, of which its own name is one. */
  Map<Integer, Long> ceilings() {
    return many || !name.isSymbolic()
        ? range().ceilings()
        : range().below(Map.of(name.symbol(), name.offset()), 0).ceilings();
  }

  /** Changes every term that picks a member of a group. */
  Value mapMembers(UnaryOperator<Term> change) {
    Content changed =
        content instanceof Pointer pointer
            ? pointer.withHome(change.apply(pointer.home()))
            : content;
    return new Value(name, many, label.mapMembers(change), changed, patch, hasPublicNull);
  }

  Value mapTraces(UnaryOperator<Trace> change) {
    Content changed =
        content instanceof Pointer pointer && pointer.veil().isSecret()
            ? pointer.withVeil(pointer.veil().mapTraces(change))
            : content;
    return new Value(name, many, label.mapTraces(change), changed, patch, hasPublicNull);
  }

  /** One of two values, with no regard to what chose between them. */
  Value join(Value other) {
    if (equals(other)) {
      return this;
    }
    Term shared = name.isSameAs(other.name) ? name : Term.ANY;
    Content joined;
    if (content instanceof Range && other.content instanceof Range) {
      Range range =
          shared.equals(Term.ANY)
              ? range().withCeilings(ceilings()).join(other.range().withCeilings(other.ceilings()))
              : range().join(other.range());
      shared = shared.equals(Term.ANY) && range.isConstant() ? Term.constant(range.min()) : shared;
      joined = range;
    } else {
      joined = pointer().join(other.pointer());
    }
    Label both = label.union(other.label);
    boolean publicNull =
        both.isSecret()
            && joined instanceof Pointer pointer
            && pointer.nullable()
            && !nullLabel().isSecret()
            && !other.nullLabel().isSecret();
    return new Value(
        shared, many || other.many, both, joined, Patch.common(this, other), publicNull);
  }

  /** A join that can be repeated only so often before it changes nothing. */
  Value widen(Value later) {
    Value joined = join(later);
    return joined.content instanceof Range range
        ? joined.withContent(range.widenedFrom(range().withCeilings(ceilings())))
        : joined;
  }
}
