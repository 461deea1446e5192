package org.haccle4j.internal.processor.facade;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.haccle4j.internal.harpoon.boundary.Adapter;
import org.haccle4j.internal.harpoon.boundary.Boundary;
import org.haccle4j.internal.harpoon.boundary.Form;
import org.haccle4j.internal.harpoon.boundary.Viewpoint;

/**
 * Cuts an entry point's types down to what one party holds, as {@code CompiledEntry.runAs} cuts the
 * values, and adds a record to the facade for each that the party holds in part.
 */
final class PartTypes {
  private static final Part UNTYPED = Part.whole(TypeName.get(Object.class));

  /** No party can have this name, so it holds only what is public. */
  private static final Boundary.Role NOBODY = new Boundary.Role("_nobody", false);

  private final ClassName facade;
  private final TypeSpec.Builder members;
  private final NameAllocator names;
  private final EntryMethod entry;
  private final Elements elements;
  private final Types types;

  /** Each is cut once, so that all the methods of a party share its records. */
  private final Map<Place, Part> known = new HashMap<>();

  private record Place(Side side, int parameter) {}

  private enum Kind {
    INPUT,
    RESULT,
    PUBLIC
  }

  /** One party's inputs, or its result; or what is public of the inputs. */
  private record Side(Boundary.Role role, Kind kind) {
    boolean isResult() {
      return kind == Kind.RESULT;
    }

    String suffix() {
      return kind == Kind.PUBLIC
          ? "InPublic"
          : (isResult() ? "For" : "From") + PartyMethods.capitalised(role.name());
    }

    String description() {
      return kind == Kind.PUBLIC
          ? "is public"
          : role.name() + (isResult() ? " receives" : " supplies");
    }

    Viewpoint party() {
      return Viewpoint.of(role);
    }

    boolean holds(Form form, int element) {
      return isResult() ? receives(party(), form, element) : party().holdsAny(form, element);
    }
  }

  PartTypes(
      ClassName facade,
      TypeSpec.Builder members,
      NameAllocator names,
      EntryMethod entry,
      Elements elements,
      Types types) {
    this.facade = facade;
    this.members = members;
    this.names = names;
    this.entry = entry;
    this.elements = elements;
    this.types = types;
  }

  /** The same, with another source of names for the records that it adds. */
  PartTypes namedBy(NameAllocator others) {
    return new PartTypes(facade, members, others, entry, elements, types);
  }

  TypeName input(Boundary.Role role, int parameter, Form form) {
    TypeMirror type = entry.element().getParameters().get(parameter).asType();
    return once(new Place(new Side(role, Kind.INPUT), parameter), form, type).type();
  }

  Part result(Boundary.Role role, Form form) {
    return once(new Place(new Side(role, Kind.RESULT), 0), form, entry.element().getReturnType());
  }

  /** What a responder's handler sees of a parameter. */
  Part inPublic(Form form, TypeMirror type) {
    return part(new Side(NOBODY, Kind.PUBLIC), form, type, Viewpoint.OUTSIDE);
  }

  private Part once(Place place, Form form, TypeMirror type) {
    return known.computeIfAbsent(
        place, unused -> part(place.side(), form, type, Viewpoint.OUTSIDE));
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
    if (form instanceof Form.Tuple tuple) {
      return tuple(side, tuple, type, componentsOf((DeclaredType) type), element);
    }
    List<? extends TypeMirror> inner =
        type instanceof ArrayType array
            ? List.of(array.getComponentType())
            : ((DeclaredType) type).getTypeArguments();
    return form instanceof Form.Adapted adapted
        ? adapted(side, adapted, type, inner, element)
        : sequence(side, itemsOf(form), inner.get(0), element);
  }

  private static Form.Sequence itemsOf(Form form) {
    return form instanceof Form.Padded padded ? padded.items() : (Form.Sequence) form;
  }

  /** As the record's type arguments make them. */
  private List<TypeMirror> componentsOf(DeclaredType type) {
    List<TypeMirror> components = new ArrayList<>();
    for (var component : ((TypeElement) type.asElement()).getRecordComponents()) {
      ExecutableElement accessor = component.getAccessor();
      components.add(
          type.getTypeArguments().isEmpty()
              ? accessor.getReturnType()
              : ((ExecutableType) types.asMemberOf(type, accessor)).getReturnType());
    }
    return components;
  }

  /** Only what holds a record can be held in part: an optional, a set, a map or an entry. */
  private Part adapted(
      Side side,
      Form.Adapted form,
      TypeMirror type,
      List<? extends TypeMirror> arguments,
      int element) {
    if (form.adapter() == Adapter.ENTRY) {
      return tuple(side, form, type, arguments, element);
    }
    if (form.adapter() == Adapter.OPTIONAL) {
      Form value = form.components().get(1).form();
      return side.holds(value, element)
          ? streamed(Optional.class, part(side, value, arguments.get(0), element), "findFirst")
          : Part.whole(
              ParameterizedTypeName.get(
                  ClassName.get(Optional.class), WildcardTypeName.subtypeOf(Object.class)));
    }
    Form.Sequence items = itemsOf(form.components().get(0).form());
    if (form.adapter() == Adapter.SET) {
      return sequence(side, items, arguments.get(0), element);
    }
    Form.Adapted pair = (Form.Adapted) items.element();
    Form key = pair.components().get(0).form();
    Form value = pair.components().get(1).form();
    return side.party().holdsAll(key, element) && side.party().holdsAny(value, element)
        ? map(
            part(side, key, arguments.get(0), element),
            part(side, value, arguments.get(1), element))
        : streamed(List.class, tuple(side, pair, type, arguments, element), "toList");
  }

  private Part map(Part keys, Part values) {
    TypeName type = ParameterizedTypeName.get(ClassName.get(Map.class), keys.type(), values.type());
    String item = names.newName("item$");
    String other = names.newName("item$");
    return new Part(
        type,
        value ->
            CodeBlock.builder()
                .add("$T.ofNullable(($T<?, ?>) $L)", Stream.class, Map.class, value)
                .add("$Z.flatMap($1L -> $1L.entrySet().stream())", item)
                .add(
                    "$Z.collect($T.<$T<?, ?>, $T, $T, $T>toMap(",
                    Collectors.class,
                    Map.Entry.class,
                    keys.type(),
                    values.type(),
                    type)
                .add(
                    "$Z$L -> $L,",
                    item,
                    keys.fromRuntime().apply(CodeBlock.of("$L.getKey()", item)))
                .add(
                    "$W$L -> $L,",
                    item,
                    values.fromRuntime().apply(CodeBlock.of("$L.getValue()", item)))
                .add("$W($1L, $2L) -> $1L,$W$3T::new))", item, other, LinkedHashMap.class)
                .build());
  }

  private Part sequence(Side side, Form.Sequence sequence, TypeMirror inner, int element) {
    int own = side.party().ownElement(sequence);
    if (own >= 0) {
      Part part = part(side, sequence.element(), inner, own);
      // A result may have fewer elements than the group has members, and the rest get null.
      return side.isResult() && part.type().isPrimitive() ? Part.whole(part.type().box()) : part;
    }
    // Here the party's own element has more components than the others.
    Part part = sequence.each() ? UNTYPED : part(side, sequence.element(), inner, element);
    return streamed(List.class, part, "toList");
  }

  /** A list or an optional of parts. {@code end} is the method of a stream that makes one. */
  private Part streamed(Class<?> holder, Part part, String end) {
    String item = names.newName("item$");
    return new Part(
        ParameterizedTypeName.get(ClassName.get(holder), part.type().box()),
        value ->
            CodeBlock.of(
                "$T.ofNullable(($T<?>) $L)$Z.flatMap($T::stream)$Z.<$T>map($L -> $L)$Z.$L()",
                Stream.class,
                holder,
                value,
                holder,
                part.type().box(),
                item,
                part.fromRuntime().apply(CodeBlock.of("$L", item)),
                end));
  }

  private Part tuple(
      Side side,
      Form.Compound tuple,
      TypeMirror type,
      List<? extends TypeMirror> declared,
      int element) {
    CharSequence record =
        tuple instanceof Form.Tuple ? ((DeclaredType) type).asElement().getSimpleName() : "Entry";
    String method = PartyMethods.capitalised(entry.element().getSimpleName().toString());
    ClassName name = facade.nestedClass(names.newName(method + record + side.suffix()));
    MethodSpec.Builder components = MethodSpec.constructorBuilder();
    List<CodeBlock> values = new ArrayList<>();
    for (int i = 0; i < tuple.components().size(); i++) {
      Form.Named component = tuple.components().get(i);
      if (side.holds(component.form(), element)) {
        Part part = part(side, component.form(), declared.get(i), element);
        components.addParameter(part.type(), component.name());
        values.add(part.fromRuntime().apply(CodeBlock.of("parts.get($S)", component.name())));
      }
    }
    TypeSpec.Builder generated =
        TypeSpec.recordBuilder(name)
            .addJavadoc("What $L of {@code $L}.\n", side.description(), record)
            .addAnnotation(Facade.GENERATED)
            .addModifiers(Modifier.PUBLIC)
            .recordConstructor(components.build());
    if (side.kind() != Kind.INPUT) {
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
