package org.haccle4j.internal.processor.facade;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;

/**
 * What each of two named parties needs to be a responder: {@code respondToMAsAlice}, and the class
 * {@code MCallToAlice} that its handler is given.
 */
final class ResponderMethods {
  private static final ClassName REGISTRATION = ClassName.get(Facade.RUNTIME, "Registration");
  private static final ClassName HANDLER = ClassName.get(Facade.RUNTIME, "CallHandler");
  private static final ClassName INCOMING = ClassName.get(Facade.RUNTIME, "IncomingCall");
  private static final ClassName PENDING = ClassName.get(Facade.RUNTIME + ".link", "PendingCall");

  /** Every call has these methods, so a public input of such a name gets an underscore. */
  private static final Set<String> OF_EVERY_CALL =
      Set.of(
          "caller",
          "entryPoint",
          "lengths",
          "refuse",
          "run",
          "clone",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  private final PartTypes types;
  private final ExecutableElement method;
  private final Boundary boundary;
  private final String field;

  /** {@code types} has given the parties' own methods theirs, which {@code run} shares. */
  ResponderMethods(PartTypes types, ExecutableElement method, Boundary boundary, String field) {
    this.types = types;
    this.method = method;
    this.boundary = boundary;
    this.field = field;
  }

  static boolean fit(Boundary boundary) {
    return boundary.parties().size() == 2
        && boundary.parties().stream().noneMatch(Boundary.Role::each);
  }

  /** {@code names} gives only names that the facade does not use yet. */
  void addTo(TypeSpec.Builder facade, ClassName facadeName, NameAllocator names) {
    String entry = PartyMethods.capitalised(method.getSimpleName().toString());
    List<MethodSpec> publicInputs = publicInputs(types.namedBy(names));
    for (Boundary.Role role : boundary.parties()) {
      String party = PartyMethods.capitalised(role.name());
      ClassName call = facadeName.nestedClass(names.newName(entry + "CallTo" + party));
      facade.addType(call(call, role).addMethods(publicInputs).addMethod(run(role)).build());
      facade.addMethod(registration(names.newName("respondTo" + entry + "As" + party), role, call));
    }
  }

  private MethodSpec registration(String name, Boundary.Role role, ClassName call) {
    List<TypeVariableName> variables = typeVariables();
    TypeName type =
        variables.isEmpty()
            ? call
            : ParameterizedTypeName.get(call, variables.toArray(TypeName[]::new));
    return MethodSpec.methodBuilder(name)
        .addJavadoc(
            "For a responder that plays $L. Its handler runs each call, or refuses it.\n",
            role.name())
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addTypeVariables(variables)
        .returns(REGISTRATION)
        .addParameter(ParameterizedTypeName.get(HANDLER, type), "handler")
        .addStatement("$T.requireNonNull(handler, $S)", Objects.class, "handler")
        .addStatement(
            "return $L.respondAs($S,$Wcall -> handler.handle(new $T(call)))",
            field,
            role.name(),
            type)
        .build();
  }

  private List<TypeVariableName> typeVariables() {
    return method.getTypeParameters().stream().map(TypeVariableName::get).toList();
  }

  private TypeSpec.Builder call(ClassName name, Boundary.Role role) {
    TypeName lengths = ParameterizedTypeName.get(Map.class, String.class, Integer.class);
    return TypeSpec.classBuilder(name)
        .addJavadoc("A call of {@code $L}, as $L sees it.\n", method.getSimpleName(), role.name())
        .addAnnotation(Facade.GENERATED)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addTypeVariables(typeVariables())
        .addSuperinterface(INCOMING)
        .addField(PENDING, "call", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(PENDING, "call")
                .addStatement("this.call = call")
                .build())
        .addMethod(passedOn("caller", TypeName.get(String.class)))
        .addMethod(passedOn("entryPoint", TypeName.get(String.class)))
        .addMethod(passedOn("lengths", lengths))
        .addMethod(
            overriding("refuse")
                .addParameter(String.class, "reason")
                .addStatement("call.refuse(reason)")
                .build());
  }

  private static MethodSpec passedOn(String name, TypeName type) {
    return overriding(name).returns(type).addStatement("return call.$L()", name).build();
  }

  private static MethodSpec.Builder overriding(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }

  private List<MethodSpec> publicInputs(PartTypes publicTypes) {
    NameAllocator renamed = new NameAllocator();
    boundary.parameters().forEach(parameter -> renamed.newName(parameter.name()));
    List<MethodSpec> accessors = new ArrayList<>();
    for (int i = 0; i < boundary.parameters().size(); i++) {
      Form form = boundary.parameters().get(i).form();
      String name = boundary.parameters().get(i).name();
      if (Viewpoint.OUTSIDER.holdsAny(form)) {
        Part part = publicTypes.inPublic(form, method.getParameters().get(i).asType());
        accessors.add(
            MethodSpec.methodBuilder(OF_EVERY_CALL.contains(name) ? renamed.newName(name) : name)
                .addJavadoc("What is public of {@code $L}, as the caller gave it.\n", name)
                .addModifiers(Modifier.PUBLIC)
                .returns(part.type())
                .addStatement(
                    "return $L", part.fromRuntime().apply(CodeBlock.of("call.argument($L)", i)))
                .build());
      }
    }
    return accessors;
  }

  private MethodSpec run(Boundary.Role role) {
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder("run")
            .addJavadoc(
                "Accepts the call with the secrets of $L, and returns only what it receives.\n",
                role.name())
            .addModifiers(Modifier.PUBLIC);
    NameAllocator names = new NameAllocator();
    List<CodeBlock> arguments = new ArrayList<>();
    for (int i = 0; i < boundary.parameters().size(); i++) {
      Form form = boundary.parameters().get(i).form();
      if (role.hasSecretIn(form)) {
        String name = names.newName(boundary.parameters().get(i).name());
        spec.addParameter(types.input(role, i, form), name);
        arguments.add(CodeBlock.of("$L", name));
      } else {
        arguments.add(CodeBlock.of("null"));
      }
    }
    CodeBlock call =
        CodeBlock.of("this.call.run(new $T[] {$L})", Object.class, CodeBlock.join(arguments, ", "));
    if (!PartTypes.receives(Viewpoint.of(role), boundary.result(), Viewpoint.OUTSIDE)) {
      return spec.addStatement(call).build();
    }
    Part result = types.result(role, boundary.result());
    return spec.returns(result.type())
        .addStatement("return $L", result.fromRuntime().apply(call))
        .build();
  }
}
