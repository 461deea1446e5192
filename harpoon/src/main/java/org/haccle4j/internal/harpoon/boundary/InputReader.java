package org.haccle4j.internal.harpoon.boundary;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Marks;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.ScalarType;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/** Reads who supplies each part of the parameters, and at what length and width. */
final class InputReader extends FormReader<InputReader.Context> {
  record Context(
      Access access, Marks.@Nullable Width width, boolean isAscii, Marks.@Nullable Digits digits) {}

  /** What an annotation can apply to. */
  private enum Kind {
    INTEGER,
    BIG_INTEGER,
    DECIMAL,
    CHARACTER
  }

  private static final Access PUBLIC = new Access.Public();
  private static final int MOST_BITS = 8192;
  private static final int MOST_DIGITS = 1000;
  private static final int ASCII_BITS = 7;

  /** What has been read so far. A declaration holds what its reading adds. */
  private final List<Kind> kinds = new ArrayList<>();

  /** How many dimensions were met under the lengths of each declaration. */
  private final IdentityHashMap<Marks, Integer> dimensions = new IdentityHashMap<>();

  InputReader(Program program, Roster roster, Consumer<Finding> report) {
    super(program, roster, report);
  }

  List<Form.Named> parameters(MethodDef method) {
    Marks.Width width = method.result().marks().width();
    Context outer = new Context(PUBLIC, width, false, null);
    List<Form.Named> parameters =
        method.declared().stream().map(parameter -> named(new Site(parameter), outer)).toList();
    checkBits(width, kinds);
    return parameters;
  }

  @Override
  Form declared(Site site, Context outer) {
    Marks marks = site.declaration().marks();
    int before = kinds.size();
    Context context =
        new Context(
            owner(site, outer.access()),
            marks.width() == null ? outer.width() : marks.width(),
            marks.ascii() != null || outer.isAscii(),
            marks.decimal() == null ? outer.digits() : marks.decimal());
    Form form = form(site, context);
    List<Kind> held = kinds.subList(before, kinds.size());
    int levels = dimensions.getOrDefault(marks, 0);
    checkLengths("@Length", marks.length(), levels, site);
    checkLengths("@MaxLength", marks.maxLength(), levels, site);
    checkBits(marks.width(), held);
    if (marks.width() != null && held.stream().allMatch(kind -> kind == Kind.DECIMAL)) {
      report.accept(Message.WIDTH_WITHOUT_INTEGER.at(marks.width().span(), site.name()));
    }
    if (marks.ascii() != null && !held.contains(Kind.CHARACTER)) {
      report.accept(Message.MISPLACED.at(marks.ascii(), "@Ascii", "characters", site.name()));
    }
    if (marks.decimal() != null && !held.contains(Kind.DECIMAL)) {
      report.accept(
          Message.MISPLACED.at(marks.decimal().span(), "@Decimal", "BigDecimals", site.name()));
    }
    return form;
  }

  private Access owner(Site site, Access outer) {
    Marks marks = site.declaration().marks();
    Marks.Parties sec = marks.sec();
    Access inherited = marks.random() == null ? outer : new Access.Drawn();
    if (sec == null) {
      return inherited;
    }
    int owners = Set.copyOf(sec.names()).size() + (sec.each().isEmpty() ? 0 : 1);
    if (owners == 0) {
      if (inherited.equals(PUBLIC)) {
        report.accept(Message.NO_OWNER.at(sec.span(), site.name()));
      }
      return inherited;
    }
    sec.names().forEach(name -> roster.addParty(name, sec.span()));
    Access own = sec.each().isEmpty() ? new Access.Owned(sec.names().get(0)) : group(site, sec);
    boolean repeatsOwner = own instanceof Access.Owned && own.equals(inherited);
    if (owners > 1 || !(inherited.equals(PUBLIC) || repeatsOwner)) {
      report.accept(Message.MANY_OWNERS.at(sec.span(), site.name()));
    }
    return own;
  }

  private Access group(Site site, Marks.Parties sec) {
    checkEach(site, sec.span(), false);
    if (site.length() == 0) {
      report.accept(Message.EMPTY_GROUP.at(sec.span(), site.name()));
    }
    roster.addGroup(sec.each(), site.length(), sec.span());
    return new Access.OwnedEach(sec.each());
  }

  private void checkBits(Marks.@Nullable Width width, List<Kind> held) {
    int most = held.contains(Kind.BIG_INTEGER) ? MOST_BITS : Long.SIZE;
    if (width != null && (width.bits() < 1 || width.bits() > most)) {
      report.accept(Message.BAD_WIDTH.at(width.span(), width.bits(), most));
    }
  }

  private void checkLengths(
      String annotation, Marks.@Nullable Lengths lengths, int levels, Site site) {
    if (lengths == null) {
      return;
    }
    for (int length : lengths.dimensions()) {
      if (length < Form.OPEN) {
        report.accept(Message.BAD_LENGTH.at(lengths.span(), annotation, length));
      }
    }
    int given = lengths.dimensions().size();
    if (given > levels) {
      report.accept(
          Message.LENGTH_DIMENSIONS.at(
              lengths.span(),
              annotation,
              count(given, "length"),
              site.name(),
              count(levels, "dimension")));
    }
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  @Override
  Form leaf(Type type, Shape.Leaf shape, Site site, Context context) {
    if (!(shape instanceof Shape.Scalar scalar) || scalar.type().isFloating()) {
      if (context.access() instanceof Access.Drawn) {
        report.accept(Message.BAD_RANDOM.at(site.span(), site.name(), simpleName(type.text())));
      }
      return new Form.Leaf(type, shape, context.access());
    }
    Shape.Scalar narrow = scalar;
    if (scalar.type() != ScalarType.BOOLEAN) {
      boolean isCharacter = scalar.type() == ScalarType.CHAR;
      kinds.add(isCharacter ? Kind.CHARACTER : Kind.INTEGER);
      Marks.Width width = context.width();
      if (isCharacter && context.isAscii()) {
        narrow = new Shape.Scalar(scalar.type(), ASCII_BITS, false, scalar.boxed());
      } else if (width != null && width.bits() < scalar.bits()) {
        narrow = new Shape.Scalar(scalar.type(), width.bits(), width.signed(), scalar.boxed());
      }
    }
    return new Form.Leaf(type, narrow, context.access());
  }

  @Override
  Form sequence(Type type, Form element, Site site, Context context) {
    dimensions.merge(site.marks(), site.dimension() + 1, Math::max);
    Marks.Parties sec = site.declaration().marks().sec();
    boolean each = site.isOutermost() && sec != null && !sec.each().isEmpty();
    Marks.Lengths most = site.marks().maxLength();
    if (most == null || site.maxLength() < 0) {
      return new Form.Sequence(type, element, site.length(), each);
    }
    if (each) {
      report.accept(Message.HIDDEN_GROUP.at(most.span(), site.name()));
    } else if (site.length() != Form.OPEN) {
      report.accept(Message.TWO_LENGTHS.at(most.span(), site.name()));
    } else if (context.access() instanceof Access.Drawn) {
      report.accept(Message.BAD_RANDOM.at(site.span(), site.name(), "value of hidden length"));
    }
    Form.Sequence items = new Form.Sequence(type, element, site.maxLength(), false);
    return Form.Padded.of(items, presence(element, site, context), site.span());
  }

  @Override
  Form number(Adapter adapter, Site site, Context context) {
    Parts parts = new Parts(adapter, context.access(), site.span());
    if (adapter == Adapter.INTEGER) {
      kinds.add(Kind.BIG_INTEGER);
      Marks.Width width = context.width();
      if (width == null) {
        report.accept(Message.NO_WIDTH.at(site.span(), site.name()));
        return new Form.Nothing();
      }
      int sign = width.signed() ? 1 : 0;
      return parts.words(width.bits() + 1 - sign).form(width.bits(), sign);
    }
    kinds.add(Kind.DECIMAL);
    Marks.Digits digits = context.digits();
    if (digits == null) {
      report.accept(Message.NO_DIGITS.at(site.span(), site.name()));
      return new Form.Nothing();
    }
    if (digits.precision() < 1
        || digits.precision() > MOST_DIGITS
        || Math.abs((long) digits.scale()) > MOST_DIGITS) {
      report.accept(Message.BAD_DIGITS.at(digits.span(), MOST_DIGITS));
      return new Form.Nothing();
    }
    int bits = BigInteger.TEN.pow(digits.precision()).bitLength() + 1;
    return parts.words(bits).form(digits.precision(), digits.scale());
  }

  @Override
  Access access(Context context) {
    return context.access();
  }

  /** Whoever supplies all of the value. Another could not know whether it is there. */
  @Override
  Access presence(Form value, Site site, Context context) {
    List<Access> suppliers = Viewpoint.accesses(value).distinct().toList();
    if (suppliers.isEmpty() || !context.access().equals(PUBLIC)) {
      return context.access();
    }
    Access only = suppliers.get(0);
    if (suppliers.size() > 1 || !(only instanceof Access.Owned || only.equals(PUBLIC))) {
      report.accept(Message.SHARED_PRESENCE.at(site.span(), site.name()));
    }
    return only;
  }
}
