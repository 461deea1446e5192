package org.haccle4j.internal.processor.facade;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeVariableName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Dimension;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;
import org.haccle4j.internal.plan.engine.Embedded;

/**
 * The methods of one party or group: {@code mAsAlice} and {@code prepareMAsAlice}, and a helper's
 * {@code helpM}; or where servers compute, {@code sealMAsAlice}, {@code serveM} and {@code
 * openMAsAlice}.
 */
final class PartyMethods {
  private static final ClassName SESSION = ClassName.get(Facade.RUNTIME, "Session");
  private static final ClassName ROUND = ClassName.get(Facade.RUNTIME, "Round");

  /** No party can have this name, so it holds only what is public. */
  private static final Boundary.Role SERVER = new Boundary.Role("_server", false);

  private static final Boundary.Role HELPER = new Boundary.Role("_helper", false);

  private final PartTypes types;
  private final ExecutableElement method;
  private final Boundary boundary;
  private final Boundary.Role role;
  private final String field;

  private PartyMethods(
      PartTypes types,
      ExecutableElement method,
      Boundary boundary,
      Boundary.Role role,
      String field) {
    this.types = types;
    this.method = method;
    this.boundary = boundary;
    this.role = role;
    this.field = field;
  }

  /** For every party. The facade's {@code field} holds the compiled entry point. */
  static List<MethodSpec> of(
      PartTypes types, EntryMethod entry, Boundary boundary, boolean serversCompute, String field) {
    Function<Boundary.Role, PartyMethods> methods =
        role -> new PartyMethods(types, entry.element(), boundary, role, field);
    List<PartyMethods> all =
        Stream.concat(
                boundary.parties().stream(),
                Viewpoint.singledOut(boundary).stream().map(name -> new Boundary.Role(name, false)))
            .map(methods)
            .toList();
    if (!serversCompute) {
      return Stream.concat(
              all.stream().flatMap(party -> Stream.of(party.run(), party.prepare())),
              Stream.of(HELPER)
                  .filter(helper -> mayNeedHelper(boundary))
                  .map(methods)
                  .map(PartyMethods::help))
          .toList();
    }
    return Stream.of(
            all.stream().filter(party -> boundary.hasInputFrom(party.role)).map(PartyMethods::seal),
            Stream.of(methods.apply(SERVER).serve()),
            all.stream().filter(PartyMethods::receives).map(PartyMethods::open))
        .flatMap(Function.identity())
        .toList();
  }

  private static boolean mayNeedHelper(Boundary boundary) {
    return !boundary.parties().isEmpty()
        && boundary.parties().stream().mapToLong(role -> fewest(role, boundary)).sum()
            < Embedded.REP3_PLAYERS;
  }

  private static int fewest(Boundary.Role role, Boundary boundary) {
    return role.each()
        ? Dimension.allOf(boundary).stream()
            .filter(dimension -> role.name().equals(dimension.group()) && !dimension.isOpen())
            .mapToInt(Dimension::length)
            .max()
            .orElse(0)
        : 1;
  }

  static String capitalised(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private MethodSpec run() {
    NameAllocator names = names();
    List<String> arguments = argumentNames(names);
    String session = names.newName("session");
    MethodSpec.Builder spec =
        start(runName(), SESSION, session)
            .addJavadoc(
                "Plays $L with the session's peers, and returns only what it receives.\n", who());
    CodeBlock call =
        CodeBlock.of(
            "$L.runAs($L, $S,$W$L)", field, session, role.name(), addInputs(spec, arguments));
    return receives() ? returning(spec, call) : spec.addStatement(call).build();
  }

  private MethodSpec help() {
    NameAllocator names = names();
    List<String> arguments = argumentNames(names);
    String session = names.newName("session");
    MethodSpec.Builder spec =
        start("help" + capitalised(method.getSimpleName().toString()), SESSION, session)
            .addJavadoc(
                "Plays a helper of {@code rep3}: a peer that is no party, and receives nothing.\n");
    return spec.addStatement("$L.help($L,$W$L)", field, session, addInputs(spec, arguments))
        .build();
  }

  private MethodSpec seal() {
    NameAllocator names = names();
    List<String> arguments = argumentNames(names);
    String round = names.newName("round");
    MethodSpec.Builder spec =
        start("seal" + capitalised(runName()), ROUND, round)
            .addJavadoc(
                "The submission of $L, to be given to every server by any channel.\n", who())
            .returns(byte[].class);
    return spec.addStatement(
            "return $L.seal($L, $S,$W$L)", field, round, role.name(), addInputs(spec, arguments))
        .build();
  }

  private MethodSpec serve() {
    NameAllocator names = names();
    List<String> arguments = argumentNames(names);
    String round = names.newName("round");
    String store = names.newName("store");
    MethodSpec.Builder spec =
        start("serve" + capitalised(method.getSimpleName().toString()), ROUND, round)
            .addJavadoc(
                "One server of a round, which keeps its state in the folder {@code $L}.\n", store)
            .addParameter(Path.class, store)
            .addException(IOException.class)
            .returns(ClassName.get(Facade.RUNTIME, "RoundServer"));
    return spec.addStatement(
            "return $L.serve($L, $L,$W$L)", field, round, store, addInputs(spec, arguments))
        .build();
  }

  private MethodSpec open() {
    NameAllocator names = names();
    String round = names.newName("round");
    String sealed = names.newName("sealedResult");
    MethodSpec.Builder spec =
        start("open" + capitalised(runName()), ROUND, round)
            .addJavadoc("What $L receives of a round.\n", who())
            .addParameter(byte[].class, sealed);
    addTypeVariables(spec);
    return returning(spec, CodeBlock.of("$L.open($L, $S, $L)", field, round, role.name(), sealed));
  }

  /** For each parameter its name, or {@code null} if this party holds nothing of it. */
  private List<String> argumentNames(NameAllocator names) {
    return boundary.parameters().stream()
        .map(
            parameter ->
                Viewpoint.of(role).holdsAny(parameter.form())
                    ? names.newName(parameter.name())
                    : "null")
        .toList();
  }

  /** Declares this party's inputs, and gives the array that passes them on. */
  private CodeBlock addInputs(MethodSpec.Builder spec, List<String> arguments) {
    addTypeVariables(spec);
    for (int i = 0; i < arguments.size(); i++) {
      Form form = boundary.parameters().get(i).form();
      if (Viewpoint.of(role).holdsAny(form)) {
        spec.addParameter(types.input(role, i, form), arguments.get(i));
      }
    }
    return CodeBlock.of("new $T[] {$L}", Object.class, String.join(", ", arguments));
  }

  private void addTypeVariables(MethodSpec.Builder spec) {
    method
        .getTypeParameters()
        .forEach(variable -> spec.addTypeVariable(TypeVariableName.get(variable)));
  }

  private boolean receives() {
    return PartTypes.receives(Viewpoint.of(role), boundary.result(), Viewpoint.OUTSIDE);
  }

  private MethodSpec returning(MethodSpec.Builder spec, CodeBlock call) {
    Part result = types.result(role, boundary.result());
    return spec.returns(result.type())
        .addStatement("return $L", result.fromRuntime().apply(call))
        .build();
  }

  private String who() {
    return role.each() ? "one " + role.name() : role.name();
  }

  private MethodSpec prepare() {
    NameAllocator names = names();
    String session = names.newName("session");
    MethodSpec.Builder spec =
        start("prepare" + capitalised(runName()), SESSION, session)
            .addJavadoc(
                "The offline phase of one more call of {@code $L}. Every party must run it.\n\n",
                runName())
            .addJavadoc("@return the number of triples made, which is zero except on {@code gmw}\n")
            .returns(long.class);
    List<CodeBlock> lengths = new ArrayList<>();
    for (Dimension dimension : Dimension.knownTo(Viewpoint.of(role), boundary)) {
      if (dimension.isOpen() && dimension.group() == null) {
        String name = names.newName(lengthName(dimension.key()));
        spec.addParameter(int.class, name);
        lengths.add(CodeBlock.of("$T.entry($S, $L)", Map.class, dimension.key(), name));
      }
    }
    return spec.addStatement(
            "return $L.prepare($L, $T.ofEntries($L))",
            field,
            session,
            Map.class,
            CodeBlock.join(lengths, ",$W"))
        .build();
  }

  /** For {@code orders[].lots}, {@code ordersElementLotsLength}. */
  private static String lengthName(String key) {
    String[] steps = key.replace("[]", ".element").split("\\.", -1);
    return steps[0]
        + Arrays.stream(steps).skip(1).map(PartyMethods::capitalised).collect(Collectors.joining())
        + "Length";
  }

  private String runName() {
    return method.getSimpleName() + "As" + capitalised(role.name());
  }

  private NameAllocator names() {
    NameAllocator names = new NameAllocator();
    names.newName(field);
    return names;
  }

  private static MethodSpec.Builder start(String name, ClassName firstType, String first) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addParameter(firstType, first);
  }
}
