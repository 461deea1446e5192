package org.haccle4j.internal.cli.web;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code round.js} and its types. A user's name stands in them only as a string literal. */
final class RoundScript {
  private static final String INDENT = "  ";

  private RoundScript() {}

  static String module(JsonObject description) {
    return """
        // Written by `haccle4j web`.

        import { joinRound } from "./client/join.js";

        export { RoundError } from "./client/errors.js";

        export const round = %s;

        export function join(link, options) {
          return joinRound(round, link, options);
        }
        """
        .formatted(literal(description));
  }

  static String declarations(JsonObject description) {
    String roles =
        objects(description, "roles").map(RoundScript::role).collect(Collectors.joining());
    return """
        // Written by `haccle4j web`.

        import type { Client, Failure, JoinOptions } from "./client/api.js";
        import type { Round } from "./client/description.js";

        /** What each role supplies and receives. */
        export interface Roles {
        %s}

        /** Test its `role` to get the types of that role. */
        export type Invited = {
          [Name in keyof Roles]: Client<Name, Roles[Name]["supplies"], Roles[Name]["receives"]>;
        }[keyof Roles];

        export const round: Round;

        /** `link` is the whole invitation, such as `location.href`. */
        export function join(link: string, options?: JoinOptions): Promise<Invited>;

        /** For `instanceof`. */
        export const RoundError: abstract new (...args: never[]) => Failure;
        """
        .formatted(roles);
  }

  private static String role(JsonObject role) {
    String indent = INDENT.repeat(2);
    List<String> results = new ArrayList<>();
    JsonElement usual = role.get("receives");
    if (usual.isJsonObject()) {
      results.add(type(usual, indent));
    }
    objects(role, "singledOut").forEach(one -> results.add(type(one.get("receives"), indent)));
    return "  %s: {\n    supplies: %s;\n    receives: %s;\n  };\n"
        .formatted(
            literal(role.get("name")),
            fields(role, "supplies", indent),
            results.isEmpty() ? "undefined" : String.join(" | ", results));
  }

  private static String type(JsonElement element, String indent) {
    JsonObject type = element.getAsJsonObject();
    String text =
        switch (kindOf(type)) {
          case "boolean" -> "boolean";
          case "byte", "short", "int", "float", "double" -> "number";
          case "long", "bigInteger" -> "bigint";
          case "char", "string", "decimal", "uuid", "date", "instant", "duration" -> "string";
          case "enum" ->
              type.getAsJsonArray("constants").asList().stream()
                  .map(RoundScript::literal)
                  .collect(Collectors.joining(" | "));
          case "array", "set" -> "ReadonlyArray<" + type(type.get("element"), indent) + ">";
          case "map" ->
              "ReadonlyArray<readonly [%s, %s]>"
                  .formatted(type(type.get("key"), indent), type(type.get("value"), indent));
          case "record" -> fields(type, "fields", indent);
          case "optional" -> optional(type.getAsJsonObject("element"), indent);
          default -> throw new IllegalStateException("There is no type for " + kindOf(type) + ".");
        };
    return type.has("own") ? text + " | undefined" : text;
  }

  private static String optional(JsonObject element, String indent) {
    String held = type(element, indent);
    return (kindOf(element).equals("optional") ? "{ readonly value: " + held + " }" : held)
        + " | null";
  }

  private static String fields(JsonObject holder, String key, String indent) {
    String inner = indent + INDENT;
    String fields =
        objects(holder, key)
            .map(
                field ->
                    "%sreadonly %s: %s;\n"
                        .formatted(
                            inner, literal(field.get("name")), type(field.get("type"), inner)))
            .collect(Collectors.joining());
    return fields.isEmpty() ? "Record<string, never>" : "{\n" + fields + indent + "}";
  }

  private static String kindOf(JsonObject type) {
    return type.get("kind").getAsString();
  }

  private static Stream<JsonObject> objects(JsonObject holder, String key) {
    return holder.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
  }

  /**
   * In ASCII and with no tag, so that neither an encoding nor a page around it changes its sense.
   */
  private static String literal(JsonElement json) {
    String text =
        new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setPrettyPrinting()
            .create()
            .toJson(json);
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character > '~' || character == '<') {
        safe.append("\\u").append(HexFormat.of().toHexDigits(character));
      } else {
        safe.append(character);
      }
    }
    return safe.toString();
  }
}
