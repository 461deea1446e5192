package org.haccle4j.internal.processor.facade;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;

/**
 * Cuts an entry point's types down to what one party holds, as {@code CompiledEntry.runAs} cuts the
 * values, and adds a record to the facade for each that the party holds in part.
 */
final class PartTypes {
  private static final Part UNTYPED = Part.whole(TypeName.get(Object.class));

  private final ClassName facade;
  private final TypeSpec.Builder members;
  private final NameAllocator names;
  private final EntryMethod entry;
  private final Elements elements;

  /** One party's inputs, or its result. */
  private record Side(Boundary.Role role, boolean isResult) {
    Viewpoint party() {
      return Viewpoint.of(role);
    }
  }

  PartTypes(
      ClassName facade,
      TypeSpec.Builder members,
      NameAllocator names,
      EntryMethod entry,
      Elements elements) {
    this.facade = facade;
    this.members = members;
    this.names = names;
    this.entry = entry;
    this.elements = elements;
  }

  TypeName input(Boundary.Role role, Form form, TypeMirror type) {
    return part(new Side(role, false), form, type, Viewpoint.OUTSIDE).type();
  }

  Part result(Boundary.Role role, Form form, TypeMirror type) {
    return part(new Side(role, true), form, type, Viewpoint.OUTSIDE);
  }

  /** Whether the party has a value here. All receive a result's part that has no leaves. */
  static boolean receives(Viewpoint party, Form form, int element) {
    return !(form instanceof Form.Nothing)
        && (party.holdsAll(form, element) || party.holdsAny(form, element));
  }

  private Part part(Side side, Form form, TypeMirror declared, int element) {
    TypeMirror type = upperBound(declared);
    if (side.party().holdsAll(form, element)) {
      return entry.hiddenIn(type, elements).isPresent() ? UNTYPED : Part.whole(TypeName.get(type));
    }
    return form instanceof Form.Sequence sequence
        ? sequence(side, sequence, type, element)
        : tuple(side, (Form.Tuple) form, (DeclaredType) type, element);
  }

  private Part sequence(Side side, Form.Sequence sequence, TypeMirror type, int element) {
    TypeMirror inner =
        type instanceof ArrayType array
            ? array.getComponentType()
            : ((DeclaredType) type).getTypeArguments().get(0);
    int own = side.party().ownElement(sequence);
    if (own >= 0) {
      Part part = part(side, sequence.element(), inner, own);
      // A result may have fewer elements than the group has members, and the rest get null.
      return side.isResult() && part.type().isPrimitive() ? Part.whole(part.type().box()) : part;
    }
    // Here the party's own element has more components than the others.
    Part part = sequence.each() ? UNTYPED : part(side, sequence.element(), inner, element);
    String item = names.newName("item$");
    return new Part(
        ParameterizedTypeName.get(ClassName.get(List.class), part.type().box()),
        value ->
            CodeBlock.of(
                "$T.ofNullable(($T<?>) $L)$Z.flatMap($T::stream)$Z.map($L -> $L)$Z.toList()",
                Stream.class,
                List.class,
                value,
                List.class,
                item,
                part.fromRuntime().apply(CodeBlock.of("$L", item))));
  }

  private Part tuple(Side side, Form.Tuple tuple, DeclaredType type, int element) {
    TypeElement record = (TypeElement) type.asElement();
    String role = PartyMethods.capitalised(side.role().name());
    String method = PartyMethods.capitalised(entry.element().getSimpleName().toString());
    ClassName name =
        facade.nestedClass(
            names.newName(
                method + record.getSimpleName() + (side.isResult() ? "For" : "From") + role));
    MethodSpec.Builder components = MethodSpec.constructorBuilder();
    List<CodeBlock> values = new ArrayList<>();
    for (int i = 0; i < tuple.components().size(); i++) {
      Form.Named component = tuple.components().get(i);
      if (side.isResult()
          ? receives(side.party(), component.form(), element)
          : side.party().holdsAny(component.form(), element)) {
        Part part =
            part(
                side,
                component.form(),
                record.getRecordComponents().get(i).getAccessor().getReturnType(),
                element);
        components.addParameter(part.type(), component.name());
        values.add(part.fromRuntime().apply(CodeBlock.of("parts.get($S)", component.name())));
      }
    }
    TypeSpec.Builder generated =
        TypeSpec.recordBuilder(name)
            .addJavadoc(
                "What $L $L of {@code $L}.\n",
                side.role().name(),
                side.isResult() ? "receives" : "supplies",
                record.getSimpleName())
            .addAnnotation(Facade.GENERATED)
            .addModifiers(Modifier.PUBLIC)
            .recordConstructor(components.build());
    if (side.isResult()) {
      generated.addMethod(factory(name, values));
    }
    members.addType(generated.build());
    return new Part(name, value -> CodeBlock.of("$T.of($L)", name, value));
  }

  private static MethodSpec factory(ClassName name, List<CodeBlock> values) {
    return MethodSpec.methodBuilder("of")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(name)
        .addParameter(Object.class, "received")
        .addStatement(
            "return received instanceof $T<?, ?> parts$W? new $T($L)$W: null",
            Map.class,
            name,
            CodeBlock.join(values, ",$W"))
        .build();
  }

  private static TypeMirror upperBound(TypeMirror type) {
    if (type.getKind() == TypeKind.WILDCARD) {
      return upperBound(Objects.requireNonNull(((WildcardType) type).getExtendsBound()));
    }
    return type.getKind() == TypeKind.TYPEVAR
        ? upperBound(((TypeVariable) type).getUpperBound())
        : type;
  }
}
