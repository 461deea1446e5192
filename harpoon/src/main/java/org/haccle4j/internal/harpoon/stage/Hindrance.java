package org.haccle4j.internal.harpoon.stage;

import org.haccle4j.internal.harpoon.tree.Span;

/** Why a loop cannot be rolled, and what to write instead. */
enum Hindrance {
  NO_COUNT(
      "The number of rounds does not follow from a counter with a constant step. Count to a length"
          + " or a constant, or give a @Bound."),
  UNSURE_BOUND(
      "A @Bound counts only where a secret ends the loop, and the values that end this one are secret in some rounds or elements only. Give the loop a constant number of rounds."),
  SHAPE(
      "What a round leaves to the next does not keep its shape. Carry numbers, records, or arrays"
          + " of one length."),
  ALIAS(
      "This uses an array or object that a loop also keeps in another place. Copy it, or use it"
          + " through that place alone."),
  IDENTITY(
      "This asks whether two objects are the same, and one of them is an element of a long array."
          + " Compare their fields or their indices."),
  MANY_OBJECTS(
      "This puts many changeable objects that were made elsewhere into one array. Use records, or"
          + " make each in the round that stores it."),
  GROWTH(
      "The size of this collection or range depends on the inputs, and on more than adding to a list. Keep a flag for each element in an array of fixed length."),
  CAUGHT_ORDER(
      "This order may throw, and the exception may be caught. Build the order with Comparator.comparing and its relatives, or catch nothing."),
  TABLE_KEY(
      "A large map or set needs keys that are boxes, enums, strings, or records of those with no"
          + " equals or hashCode of their own. A tree needs boxes, enums or strings, in their"
          + " natural order."),
  TABLE_VALUE(
      "A large map cannot keep this value. Use a box, a record, or a list, short array or object"
          + " that is made for its key; for a map of maps, use one map with a record as its key."),
  TABLE_USE(
      "A large map or set cannot be used like this. Fill it in one loop, and read or walk it in a"
          + " later one; walk a LinkedHashMap or a TreeMap if the order can matter."),
  INDEX("This index is carried from round to round. Work it out from the loop's counter."),
  PUBLIC_SHAPE(
      "A size or a number of rounds here changes from round to round. Make it the same in all.");

  private final String why;

  Hindrance(String why) {
    this.why = why;
  }

  Unrollable at(Span site) {
    return new Unrollable(new LoopFate.Obstacle(site, why));
  }
}
