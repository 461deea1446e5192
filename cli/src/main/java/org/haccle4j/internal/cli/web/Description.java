package org.haccle4j.internal.cli.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.net.URI;
import java.security.PublicKey;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.hir.spec.Spec;
import org.haccle4j.internal.plan.engine.Embedded;
import org.haccle4j.internal.plan.engine.Engines;
import org.haccle4j.internal.runtime.round.RoundProgram;
import org.haccle4j.internal.runtime.round.RoundTerms;
import org.haccle4j.internal.runtime.value.Arguments;
import org.haccle4j.internal.runtime.value.Classes;
import org.haccle4j.runtime.Client;
import org.jspecify.annotations.Nullable;

/** A round, as a {@code Round} of {@code client/description.d.ts}. */
final class Description {
  private static final int VERSION = 1;
  private static final int REP3_SERVERS = 3;

  private Description() {}

  static JsonObject of(
      RoundProgram program, RoundTerms terms, @Nullable Object[] arguments, Map<String, URI> urls) {
    Boundary boundary = program.boundary();
    JsonObject entry = named(boundary.name());
    entry.addProperty("id", terms.program());

    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    json.addProperty("name", terms.round());
    json.add("program", entry);
    json.add("servers", array(terms.servers(), server -> server(server, urls)));
    json.addProperty("colluders", colluders(program.spec()));
    json.addProperty("leastSubmissions", program.spec().leastSubmissions());
    json.addProperty("canCloseOnOne", program.canCloseOnOne());
    json.addProperty("audience", terms.audience());
    json.add("publicInputs", publicInputs(boundary, arguments));
    json.add("roles", roles(boundary, terms, publicLengths(boundary, arguments)));
    json.add("binding", binding(terms));
    return json;
  }

  private static JsonObject server(Client server, Map<String, URI> urls) {
    JsonObject json = named(server.name());
    json.addProperty("url", Objects.requireNonNull(urls.get(server.name())).toString());
    json.addProperty("key", encoded(server.key()));
    json.addProperty("sealingKey", encoded(Objects.requireNonNull(server.sealingKey())));
    return json;
  }

  private static String encoded(PublicKey key) {
    return Base64.getEncoder().encodeToString(key.getEncoded());
  }

  /** A submission does not bind the protocol, so three servers may take rep3 if the spec allows. */
  private static int colluders(Spec spec) {
    int servers = spec.servers().size();
    boolean allowsRep3 =
        servers == REP3_SERVERS
            && Engines.shortfall(Engines.schemes(Embedded.REP3), spec, List.of()).isEmpty();
    return allowsRep3 ? 2 : servers;
  }

  private static JsonArray publicInputs(Boundary boundary, @Nullable Object[] arguments) {
    JsonArray inputs = new JsonArray();
    for (int i = 0; i < arguments.length; i++) {
      Form.Named parameter = boundary.parameters().get(i);
      if (Viewpoint.OUTSIDER.holdsAny(parameter.form())) {
        JsonObject input = named(parameter.name());
        input.addProperty("text", PublicText.of(parameter.form(), arguments[i]));
        inputs.add(input);
      }
    }
    return inputs;
  }

  private static Map<String, Integer> publicLengths(
      Boundary boundary, @Nullable Object[] arguments) {
    Map<String, Integer> shown =
        new Arguments(boundary, Viewpoint.OUTSIDER, Classes.PLAIN, arguments).lengths();
    Map<String, Integer> lengths = new HashMap<>();
    for (Dimension dimension : Dimension.knownTo(Viewpoint.OUTSIDER, boundary)) {
      if (dimension.isOpen()) {
        lengths.put(dimension.key(), shown.getOrDefault(dimension.key(), 0));
      }
    }
    return lengths;
  }

  private static JsonArray roles(Boundary boundary, RoundTerms terms, Map<String, Integer> given) {
    JsonArray roles = new JsonArray();
    for (Boundary.Role role : boundary.parties()) {
      List<String> open = terms.openLengths().get(role.name());
      if (open != null) {
        roles.add(role(boundary, role, new TypeTree.LengthSlots(open, given)));
      }
    }
    return roles;
  }

  private static JsonObject role(
      Boundary boundary, Boundary.Role role, TypeTree.LengthSlots lengths) {
    // A member's place is not known yet, and changes nothing that it supplies.
    Viewpoint supplier = Viewpoint.of(role.each() ? role.name() + 0 : role.name());
    JsonObject json = named(role.name());
    json.addProperty("isGroup", role.each());
    json.add("supplies", TypeTree.ofInputs(boundary.parameters(), supplier, lengths));
    JsonArray open = new JsonArray();
    lengths.open().forEach(key -> open.add(lengths.given().get(key)));
    json.add("lengths", open);
    json.add("receives", TypeTree.ofResult(boundary.result(), Viewpoint.of(role)));
    List<String> members =
        Viewpoint.singledOut(boundary).stream()
            .filter(party -> role.memberIndex(party) >= 0)
            .toList();
    json.add("singledOut", array(members, party -> member(boundary, party)));
    return json;
  }

  private static JsonObject member(Boundary boundary, String party) {
    JsonObject json = new JsonObject();
    json.addProperty("party", party);
    json.add("receives", TypeTree.ofResult(boundary.result(), Viewpoint.of(party)));
    return json;
  }

  private static JsonObject binding(RoundTerms terms) {
    JsonObject json = new JsonObject();
    json.addProperty("publicInputs", terms.publicInputs());
    json.add("receivers", array(terms.receivers(), Description::receiver));
    json.add("groups", array(terms.groups(), JsonPrimitive::new));
    return json;
  }

  private static JsonObject receiver(RoundTerms.NamedReceiver receiver) {
    JsonObject json = named(receiver.name());
    json.addProperty("role", receiver.role());
    json.addProperty("entry", receiver.entry());
    return json;
  }

  private static JsonObject named(String name) {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    return json;
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonElement> write) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(write.apply(item)));
    return array;
  }
}
