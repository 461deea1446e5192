package org.haccle4j.internal.harpoon.codec;

import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haccle4j.internal.harpoon.tree.ClassDef;
import org.haccle4j.internal.harpoon.tree.Custody;
import org.haccle4j.internal.harpoon.tree.Declaration;
import org.haccle4j.internal.harpoon.tree.Marks;
import org.jspecify.annotations.Nullable;

/** Reads what {@link TreeWriter} writes. It makes only the classes that the tree's types permit. */
final class TreeReader {
  private final DataInputStream in;
  private final int version;
  private final List<Object> seen = new ArrayList<>();

  /** Reflection copies what it gives, so each class is asked once. */
  private final Map<Class<?>, Map<String, Object>> members = new HashMap<>();

  private final Map<Class<?>, Constructor<?>> constructors = new HashMap<>();

  TreeReader(DataInputStream in, int version) {
    this.in = in;
    this.version = version;
  }

  Object readPresent(Type declared) throws IOException {
    Object value = read(declared);
    if (value == null) {
      throw damaged();
    }
    return value;
  }

  private @Nullable Object read(Type declared) throws IOException {
    long head = number();
    if (declared == long.class) {
      return head;
    } else if (declared == int.class || declared == Integer.class) {
      return (int) head;
    } else if (declared == boolean.class) {
      return head != 0;
    } else if (head == TreeWriter.ABSENT) {
      return null;
    } else if (head != TreeWriter.NEW) {
      if (head < 0 || head >= seen.size() || seen.get((int) head).getClass() != declared) {
        throw damaged();
      }
      return seen.get((int) head);
    }
    Object value =
        declared instanceof ParameterizedType generic
            ? collection(generic)
            : content((Class<?>) declared);
    if (TreeWriter.SHARED.contains(value.getClass())) {
      seen.add(value);
    }
    return value;
  }

  private Object collection(ParameterizedType declared) throws IOException {
    long size = number();
    Type first = TreeWriter.argument(declared, 0);
    if (declared.getRawType() == List.class) {
      List<Object> list = new ArrayList<>();
      for (long i = 0; i < size; i++) {
        list.add(readPresent(first));
      }
      return List.copyOf(list);
    }
    Map<Object, Object> map = new LinkedHashMap<>();
    for (long i = 0; i < size; i++) {
      map.put(readPresent(first), readPresent(TreeWriter.argument(declared, 1)));
    }
    return map;
  }

  private Object content(Class<?> declared) throws IOException {
    if (declared == String.class) {
      StringBuilder text = new StringBuilder();
      for (long left = number(); left > 0; left--) {
        text.append((char) (number() + 'A'));
      }
      return text.toString();
    }
    Class<?> type = declared.isInterface() ? (Class<?>) member(declared) : declared;
    if (type.isEnum()) {
      return member(type);
    }
    RecordComponent[] components = TreeWriter.COMPONENTS.get(type);
    Class<?>[] types = new Class<?>[components.length];
    @Nullable Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      types[i] = components[i].getType();
      boolean isReplaced =
          version == 1 && type == ClassDef.class && components[i].getName().equals("custody");
      if (version < 3 && isSinceVersionThree(type, components[i].getName())) {
        values[i] = types[i] == int.class ? 0 : null;
      } else {
        values[i] = isReplaced ? skipNames() : read(components[i].getGenericType());
      }
    }
    try {
      Constructor<?> constructor = constructors.get(type);
      if (constructor == null) {
        constructor = type.getConstructor(types);
        constructors.put(type, constructor);
      }
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot make a " + type, e);
    }
  }

  private static boolean isSinceVersionThree(Class<?> type, String component) {
    return type == Marks.class
        ? Set.of("maxLength", "ascii", "decimal").contains(component)
        : type == Declaration.Generic.class && component.equals("variable");
  }

  /** Version 1 had a list of names there, which says nothing that is still needed. */
  private Map<String, Custody> skipNames() throws IOException {
    if (number() != TreeWriter.NEW) {
      throw damaged();
    }
    for (long left = number(); left > 0; left--) {
      var unused = readPresent(String.class);
    }
    return Map.of();
  }

  /** The enum's constant, or the sealed interface's class, whose name comes next. */
  private Object member(Class<?> type) throws IOException {
    Map<String, Object> byName = members.get(type);
    if (byName == null) {
      byName = new HashMap<>();
      for (Object option :
          type.isEnum() ? type.getEnumConstants() : type.getPermittedSubclasses()) {
        byName.put(
            option instanceof Enum<?> constant
                ? constant.name()
                : ((Class<?>) option).getSimpleName(),
            option);
      }
      members.put(type, byName);
    }
    Object member = byName.get((String) readPresent(String.class));
    if (member == null) {
      throw damaged();
    }
    return member;
  }

  private long number() throws IOException {
    long zigzag = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int next = in.readUnsignedByte();
      zigzag |= (next & 0x7fL) << shift;
      if (next < 0x80) {
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
    }
    throw damaged();
  }

  private static IOException damaged() {
    return new IOException("This Harpoon resource is damaged. Compile it again.");
  }
}
