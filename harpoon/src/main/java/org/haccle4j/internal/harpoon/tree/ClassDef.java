package org.haccle4j.internal.harpoon.tree;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A class, interface, record or enum, or the class that stands for a lambda.
 *
 * @param name the binary name
 * @param supertypes every proper supertype's binary name, {@code java.lang.Object} included
 * @param fields the instance fields, inherited ones included
 * @param dispatch for each selector that the program dispatches on, the method that an instance of
 *     exactly this class runs, inherited and default ones included; absent if it has no model
 * @param initialiser the static initialiser, a static void method for each field and block, in
 *     order; empty if the program uses no static field of the class
 * @param custody of the fields that a user's class declares, by name
 * @param record set for a record
 * @param enumConstants set for an enum: the names of its static fields, by ordinal
 */
public record ClassDef(
    String name,
    List<String> supertypes,
    List<Field> fields,
    Map<String, MethodId> dispatch,
    List<MethodId> initialiser,
    Map<String, Custody> custody,
    @Nullable RecordInfo record,
    @Nullable List<String> enumConstants,
    Span span) {
  /**
   * What only a record has.
   *
   * @param components each has the field of its name
   * @param irregular where the record changes a component or overrides an accessor, which keeps it
   *     from crossing the boundary
   */
  public record RecordInfo(List<Declaration> components, @Nullable Span irregular) {}
}
