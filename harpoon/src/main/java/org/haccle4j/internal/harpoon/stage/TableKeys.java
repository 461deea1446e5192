package org.haccle4j.internal.harpoon.stage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Field;
import org.haccle4j.internal.harpoon.tree.MethodId;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * A key as words that are equal just if the keys are. A word that one key lacks counts as zero. In
 * the order of their names, the words of a box, an enum or a string give its natural order.
 */
final class TableKeys {
  private static final int LONGEST = 1024;
  private static final int DIGITS_IN_GROUP = 4;
  private static final int DEEPEST = 6;
  private static final String TEXT = "\"";
  private static final String LIST = "haccle.ImmutableList";
  private static final Field ITEMS = new Field(LIST, "items", Type.OBJECT, true);

  /** The compiler does not know this key's {@code equals}, or the key can change. */
  static final class Unknown extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unknown() {
      super(null, null, false, false);
    }
  }

  /** Grows with each key that has a constant record or list in it, which {@code ==} can tell. */
  int constantsMet;

  private final Machine machine;
  private final Wires wires;
  private final References references;

  /** A class's place here, from 1, is the word that tells it from others and from null. */
  private final List<String> classes = new ArrayList<>();

  TableKeys(Machine machine) {
    this.machine = machine;
    this.wires = machine.wires;
    this.references = machine.references;
  }

  SortedMap<String, Num> of(Ref key) {
    SortedMap<String, Num> words = new TreeMap<>();
    add("", key, Num.TRUE, words, 0);
    return words;
  }

  /** For a tree, in which 2.0 and 2.00 are one key. The key has a {@link #naturalClassOf}. */
  SortedMap<String, Num> inNaturalOrder(Ref key) {
    if (!key.classes().iterator().next().text().equals(Exact.DECIMAL)) {
      return of(key);
    }
    constantsMet++;
    SortedMap<String, Num> words = new TreeMap<>();
    Decimals decimals = new Decimals(wires);
    Scaled rest = machine.exacts.value(machine.exacts.inside(key));
    // The whole part, and then the digits after the point in groups.
    for (int group = 0; group == 0 || !rest.isZero(); group++) {
      addDigits("/" + (LONGEST + group), decimals.integer(rest), Num.TRUE, words);
      Scaled fraction = decimals.remainder(rest, new Scaled(Whole.ONE, 0));
      rest = new Scaled(fraction.units(), fraction.held() - DIGITS_IN_GROUP);
    }
    return words;
  }

  /** The one class of a key whose words are in its natural order, if it has one. */
  @Nullable String naturalClassOf(Ref key) {
    List<String> names = key.classes().stream().map(this::nameOf).distinct().toList();
    boolean isNatural =
        names.size() == 1
            && (References.VALUE_CLASSES.contains(names.get(0))
                || Exact.isHeldBy(key.classes().iterator().next())
                || isEnum(key.classes().iterator().next())
                || KeyedValues.isInOrder(machine.program, key.classes().iterator().next()));
    return isNatural && machine.control.decide(references.isNull(key)).is(0) ? names.get(0) : null;
  }

  private void add(String path, Value part, Num exists, Map<String, Num> words, int depth) {
    if (depth > DEEPEST) {
      throw new Unknown();
    }
    Ref ref = (Ref) part;
    Map<String, Set<Type>> byName = new LinkedHashMap<>();
    for (Type type : ref.classes()) {
      byName.computeIfAbsent(nameOf(type), unused -> new LinkedHashSet<>()).add(type);
    }
    Num tag = Num.ofInt(0);
    for (Map.Entry<String, Set<Type>> named : byName.entrySet()) {
      if (!classes.contains(named.getKey())) {
        classes.add(named.getKey());
      }
      int number = classes.indexOf(named.getKey()) + 1;
      Num isIt = wires.and(exists, references.isOneOf(ref, named.getValue()));
      tag = (Num) wires.choose(isIt, Num.ofInt(number), tag);
      Ref object = references.narrow(ref, named.getValue(), false);
      addObject(path + "/" + number, object, isIt, words, depth);
    }
    words.put(path, tag);
  }

  private void addObject(String path, Ref object, Num exists, Map<String, Num> words, int depth) {
    Type type = object.classes().iterator().next();
    if (!isEnum(type)
        && !References.VALUE_CLASSES.contains(type.text())
        && !Exact.isHeldBy(type)
        && Candidates.of(object, wires).guards().keySet().stream()
            .anyMatch(candidate -> candidate.constantCells != null)) {
      constantsMet++;
    }
    if (isEnum(type)) {
      put(path, (Num) machine.memory.getField(object, Field.ENUM_ORDINAL), exists, words);
    } else if (KeyedValues.isKeyed(machine.program, type)) {
      List<Num> own = KeyedValues.words(machine, object);
      for (int i = 0; i < own.size(); i++) {
        put(path + "[" + (LONGEST + i) + "]", own.get(i), exists, words);
      }
    } else if (type.equals(Type.STRING)) {
      addText(path, (Ref) machine.memory.getField(object, Field.STRING_CHARS), exists, words);
    } else if (type.text().equals(LIST)) {
      addElements(path, (Ref) machine.memory.getField(object, ITEMS), exists, words, depth);
    } else if (Exact.isHeldBy(type)) {
      addNumber(path, machine.exacts.inside(object), exists, words);
    } else if (References.VALUE_CLASSES.contains(type.text())
        || type.text().equals("haccle.Pair")
        || isPlainRecord(type)) {
      for (Field field : machine.memory.fields(type)) {
        Value value = machine.memory.getField(object, field);
        String inner = path + "." + field.name();
        if (field.type() instanceof Type.Primitive primitive) {
          put(inner, inOrder((Num) value, primitive), exists, words);
        } else {
          add(inner, value, exists, words, depth + 1);
        }
      }
    } else {
      throw new Unknown();
    }
  }

  /** Its unscaled value and its scale. */
  private void addNumber(String path, Exact number, Num exists, Map<String, Num> words) {
    Decimals decimals = new Decimals(wires);
    Num scale = number.scale().narrowed(wires);
    Whole unscaled = decimals.integer(decimals.timesTenTo(machine.exacts.value(number), scale));
    addDigits(path, unscaled, exists, words);
    put(path + "scale", scale, exists, words);
  }

  private void addDigits(String path, Whole number, Num exists, Map<String, Num> words) {
    List<Num> digits = new WholeBits(wires).signedDigits(number);
    for (int i = 0; i < digits.size(); i++) {
      put(path + "[" + (2 * LONGEST - i) + "]", digits.get(i), exists, words);
    }
  }

  /** Each char, with zeros past the end, and last the length, which puts "a" before "a\0". */
  static List<Num> partsOfText(Machine machine, Ref chars) {
    List<Num> parts = new ArrayList<>();
    for (int i = 0, size = machine.elements.capacity(chars); i < size; i++) {
      Num letter = (Num) machine.elements.padded(chars, Num.ofInt(i));
      parts.add(machine.wires.resize(letter, Integer.SIZE, false));
    }
    parts.add(machine.elements.length(chars));
    return parts;
  }

  /** Whether the word of this name is one of those. */
  static boolean isOfText(String name) {
    return name.contains(TEXT);
  }

  private void addText(String path, Ref chars, Num exists, Map<String, Num> words) {
    if (machine.elements.capacity(chars) > LONGEST) {
      throw new Unknown();
    }
    List<Num> parts = partsOfText(machine, chars);
    int last = parts.size() - 1;
    for (int i = 0; i <= last; i++) {
      put(path + TEXT + (i == last ? "length" : LONGEST + i), parts.get(i), exists, words);
    }
  }

  private void addElements(String path, Ref array, Num exists, Map<String, Num> words, int depth) {
    Num length = machine.elements.length(array);
    if (wires.max(length) > LONGEST) {
      throw new Unknown();
    }
    for (int i = 0; i < wires.max(length); i++) {
      int place = i;
      Value element =
          references.read(
              array,
              new Object(),
              false,
              o -> place < o.size ? machine.memory.cell(o, place) : null);
      Num isThere = wires.and(exists, wires.binary(Op.LT, Num.ofInt(i), length));
      String inner = path + "[" + (LONGEST + i) + "]";
      if (element != null) {
        add(inner, element, isThere, words, depth + 1);
      }
    }
    put(path + "length", length, exists, words);
  }

  private void put(String name, Num word, Num exists, Map<String, Num> words) {
    words.put(name, (Num) wires.choose(exists, word, Num.of(word.width(), 0)));
  }

  /** As a signed word. All NaNs are one key, and the two zeros are two. */
  private Num inOrder(Num value, Type.Primitive type) {
    if (!Operators.isFloating(type)) {
      return type.scalar().isSignedInteger() ? value : wires.resize(value, Integer.SIZE, false);
    }
    return KeyWords.inTotalOrder(wires, value);
  }

  /** The front end writes a record's own key hash only if Java implies its equals and hashCode. */
  private boolean isPlainRecord(Type type) {
    ClassDef definition = machine.program.classes().get(type.text());
    return definition != null
        && definition.record() != null
        && new MethodId(type.text(), Program.KEY_HASH)
            .equals(definition.dispatch().get(Program.KEY_HASH));
  }

  private boolean isEnum(Type type) {
    ClassDef definition = machine.program.classes().get(type.text());
    return definition != null && definition.supertypes().contains(Field.ENUM_ORDINAL.owner());
  }

  /** A constant with a body is of a class inside its enum. */
  private String nameOf(Type type) {
    String name = type.text();
    boolean hasBody = isEnum(type) && machine.program.classDef(name).enumConstants() == null;
    return hasBody ? name.substring(0, name.lastIndexOf('$')) : name;
  }
}
