package org.haccle4j.internal.runtime.keys;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** Refuses, as it reads, a member that stands twice and what passes a limit. */
final class StrictReader extends JsonReader {
  private static final int DEEPEST = 8;
  private static final int LONGEST_NAME = 100;
  private static final int LONGEST_STRING = 10_000;
  private static final int MOST_VALUES = 2_000_000;

  /** The members so far of each object or array that is open. */
  private final Deque<Set<String>> open = new ArrayDeque<>();

  private int values;

  StrictReader(String text) {
    super(new StringReader(text));
    setStrictness(Strictness.STRICT);
  }

  @Override
  public void beginObject() throws IOException {
    enter();
    super.beginObject();
  }

  @Override
  public void beginArray() throws IOException {
    enter();
    super.beginArray();
  }

  private void enter() {
    require(open.size() < DEEPEST, "It is nested more than " + DEEPEST + " deep.");
    open.push(new HashSet<>());
  }

  @Override
  public void endObject() throws IOException {
    super.endObject();
    open.pop();
  }

  @Override
  public void endArray() throws IOException {
    super.endArray();
    open.pop();
  }

  @Override
  public boolean hasNext() throws IOException {
    boolean more = super.hasNext();
    require(!more || ++values <= MOST_VALUES, "It has more than " + MOST_VALUES + " values.");
    return more;
  }

  /** Gson would keep the last of two members silently, where a reviewer may have read the first. */
  @Override
  public String nextName() throws IOException {
    String name = super.nextName();
    require(
        name.length() <= LONGEST_NAME && Addresses.isRealName(name),
        "A member's name is empty, unprintable or longer than " + LONGEST_NAME + " characters.");
    require(open.element().add(name), "\"" + name + "\" stands twice in one object.");
    return name;
  }

  @Override
  public String nextString() throws IOException {
    String text = super.nextString();
    require(
        text.length() <= LONGEST_STRING,
        "A value is longer than " + LONGEST_STRING + " characters.");
    return text;
  }

  /** Gson's own way to a tree loads its adapters for all types first. */
  JsonElement nextTree() throws IOException {
    return switch (peek()) {
      case BEGIN_OBJECT -> nextObject();
      case BEGIN_ARRAY -> nextArray();
      case NUMBER -> new JsonPrimitive(Double.valueOf(nextString()));
      case BOOLEAN -> new JsonPrimitive(nextBoolean());
      case NULL -> {
        nextNull();
        yield JsonNull.INSTANCE;
      }
      default -> new JsonPrimitive(nextString());
    };
  }

  private JsonObject nextObject() throws IOException {
    JsonObject object = new JsonObject();
    beginObject();
    while (hasNext()) {
      object.add(nextName(), nextTree());
    }
    endObject();
    return object;
  }

  private JsonArray nextArray() throws IOException {
    JsonArray array = new JsonArray();
    beginArray();
    while (hasNext()) {
      array.add(nextTree());
    }
    endArray();
    return array;
  }

  private static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(complaint);
    }
  }
}
