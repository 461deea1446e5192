package org.haccle4j.internal.processor.facade;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * Builds the source of one facade. It needs only signatures and annotations, so a class with errors
 * still gets one, and its callers get no second error.
 */
public final class Facade {
  static final String RUNTIME = "org.haccle4j.runtime";
  private static final ClassName ENGINE = ClassName.get(RUNTIME, "Engine");
  private static final ClassName COMPILED_ENTRY = ClassName.get(RUNTIME + ".link", "CompiledEntry");

  /** Each generated class needs its own: JaCoCo does not look at the enclosing one. */
  static final ClassName GENERATED = ClassName.get(RUNTIME + ".link", "Generated");

  /**
   * A facade repeats the user's signatures, and nobody can mend a warning in it. javac needs each
   * kind by name; ecj and editors take "all".
   */
  private static final List<String> LINTS =
      List.of(
          "all",
          "auxiliaryclass",
          "cast",
          "deprecation",
          "exports",
          "preview",
          "rawtypes",
          "removal",
          "unchecked",
          "varargs");

  /** A class that every facade needs on the class path. */
  public static final String NEEDS = COMPILED_ENTRY.canonicalName();

  private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}+");

  private final TypeElement owner;
  private final Elements elements;
  private final Types types;
  private final TypeSpec.Builder type;
  private final NameAllocator members = new NameAllocator();
  private final List<ResponderMethods> responders = new ArrayList<>();

  public Facade(TypeElement owner, Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
    this.owner = owner;
    type =
        TypeSpec.classBuilder(nameOf(owner))
            .addJavadoc("Runs the entry points of {@code $L} securely.\n", owner.getQualifiedName())
            .addAnnotation(GENERATED)
            .addAnnotation(withoutWarnings())
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
  }

  private static AnnotationSpec withoutWarnings() {
    CodeBlock lints =
        LINTS.stream().map(lint -> CodeBlock.of("$S", lint)).collect(CodeBlock.joining(",$W"));
    return AnnotationSpec.builder(SuppressWarnings.class).addMember("value", "{$L}", lints).build();
  }

  /** {@code AuctionMpc}, or for a member class {@code Market_AuctionMpc}. */
  private static ClassName nameOf(TypeElement owner) {
    ClassName name = ClassName.get(owner);
    return ClassName.get(name.packageName(), String.join("_", name.simpleNames()) + "Mpc");
  }

  /** The qualified name of the class's facade. */
  public static String classFor(TypeElement owner) {
    return nameOf(owner).canonicalName();
  }

  /** Without a boundary, as when the annotations are wrong, nobody knows the parties. */
  public void add(EntryMethod entry, @Nullable Boundary boundary, boolean serversCompute) {
    ExecutableElement method = entry.element();
    String field = members.newName(constantCase(method.getSimpleName().toString()));
    type.addField(
        FieldSpec.builder(COMPILED_ENTRY, field, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer(
                "$T.of($T.lookup(),$W$S)",
                COMPILED_ENTRY,
                MethodHandles.class,
                ClassName.get(owner).reflectionName().replace('$', '.')
                    + "."
                    + method.getSimpleName())
            .build());
    type.addMethod(everyParty(method, field));
    if (boundary != null) {
      PartTypes parts = new PartTypes(nameOf(owner), type, members, entry, elements, types);
      PartyMethods.of(parts, entry, boundary, serversCompute, field).forEach(type::addMethod);
      if (!serversCompute && ResponderMethods.fit(boundary)) {
        responders.add(new ResponderMethods(parts, method, boundary, field));
      }
    }
  }

  /** Once every entry point is added. */
  public String source() {
    if (!responders.isEmpty()) {
      // These come last, and take no word of the rest. So they rename no other member, and hide no
      // class of the unnamed package, which could not be qualified.
      NameAllocator fresh = new NameAllocator();
      WORD.matcher(text()).results().map(MatchResult::group).distinct().forEach(fresh::newName);
      responders.forEach(responder -> responder.addTo(type, nameOf(owner), fresh));
      responders.clear();
    }
    return text();
  }

  private String text() {
    return JavaFile.builder(nameOf(owner).packageName(), type.build())
        .addFileComment("Generated by haccle4j. Do not edit.")
        .build()
        .toString();
  }

  private static MethodSpec everyParty(ExecutableElement method, String field) {
    NameAllocator names = new NameAllocator();
    names.newName(field);
    List<String> arguments =
        method.getParameters().stream()
            .map(parameter -> names.newName(parameter.getSimpleName().toString()))
            .toList();
    String engine = names.newName("engine");
    TypeName result = TypeName.get(method.getReturnType());
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder(method.getSimpleName().toString())
            .addJavadoc("Plays every party on this machine, and returns the whole result.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(result)
            .addParameter(ENGINE, engine)
            .varargs(method.isVarArgs());
    if (method.isVarArgs() && method.getAnnotation(SafeVarargs.class) != null) {
      spec.addAnnotation(SafeVarargs.class);
    }
    method
        .getTypeParameters()
        .forEach(variable -> spec.addTypeVariable(TypeVariableName.get(variable)));
    for (int i = 0; i < arguments.size(); i++) {
      VariableElement parameter = method.getParameters().get(i);
      spec.addParameter(TypeName.get(parameter.asType()), arguments.get(i));
    }
    CodeBlock call =
        CodeBlock.of(
            "$L.run($L, new $T[] {$L})", field, engine, Object.class, String.join(", ", arguments));
    if (method.getReturnType().getKind() == TypeKind.VOID) {
      return spec.addStatement(call).build();
    }
    return spec.addStatement("return ($T) $L", result, call).build();
  }

  private static String constantCase(String name) {
    return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
  }
}
