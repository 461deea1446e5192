package org.haccle4j.internal.harpoon.boundary;

import java.util.Set;
import java.util.function.Consumer;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Declaration;
import org.haccle4j.internal.harpoon.tree.Marks;
import org.haccle4j.internal.harpoon.tree.MethodDef;
import org.haccle4j.internal.harpoon.tree.Program;
import org.haccle4j.internal.harpoon.tree.Type;
import org.haccle4j.internal.hir.circuit.Shape;
import org.jspecify.annotations.Nullable;

/** Reads who receives each part of the result. */
final class ResultReader extends FormReader<ResultReader.Context> {
  /** {@code origin} names the declaration whose annotation gave the access. */
  record Context(Access access, String origin, boolean insideEach) {}

  ResultReader(Program program, Roster roster, Consumer<Finding> report) {
    super(program, roster, report);
  }

  Form result(MethodDef method) {
    Declaration result = method.result();
    Marks.Parties sec = result.marks().sec();
    // Only a component may have both: as an input it has an owner, and as a result receivers.
    if (sec != null && !isBare(sec) && result.marks().reveal() != null) {
      report.accept(Message.TWO_RECEIVERS.at(sec.span(), result.name(), "the result"));
    }
    return declared(new Site(result), new Context(new Access.Public(), "", false));
  }

  @Override
  Form declared(Site site, Context outer) {
    Marks.Parties marked = receivers(site);
    if (marked == null) {
      return form(site, outer);
    }
    boolean revealed = site.declaration().marks().reveal() != null;
    if (!revealed && isBare(marked) && !(outer.access() instanceof Access.Public)) {
      return form(site, outer);
    }
    marked.names().forEach(name -> roster.requireParty(name, marked.span()));
    if (hasEach(site)) {
      checkEach(site, marked.span(), outer.insideEach());
      roster.requireGroup(marked.each(), marked.span());
    }
    Access access = revealed ? revealed(marked, site, outer) : owned(marked, site, outer);
    return form(site, new Context(access, site.name(), outer.insideEach() || hasEach(site)));
  }

  private Access revealed(Marks.Parties reveal, Site site, Context outer) {
    if (outer.access().isRevealed()) {
      report.accept(Message.REVEALED_TWICE.at(reveal.span(), outer.origin()));
    } else if (!(outer.access() instanceof Access.Public)) {
      // An enclosing @Sec has promised that all of this goes to one party and holds only its data.
      report.accept(Message.TWO_RECEIVERS.at(reveal.span(), outer.origin(), site.name()));
    }
    if (reveal.each().isEmpty()) {
      return new Access.Revealed(reveal.names().stream().distinct().toList());
    }
    if (!reveal.names().isEmpty()) {
      report.accept(Message.NAMES_AND_EACH.at(reveal.span()));
    }
    return new Access.RevealedEach(reveal.each());
  }

  private Access owned(Marks.Parties sec, Site site, Context outer) {
    if (Set.copyOf(sec.names()).size() + (sec.each().isEmpty() ? 0 : 1) != 1) {
      report.accept(Message.NO_RECEIVER.at(sec.span(), site.name()));
      return outer.access();
    }
    Access own =
        sec.each().isEmpty()
            ? new Access.Owned(sec.names().get(0))
            : new Access.OwnedEach(sec.each());
    if (!(outer.access() instanceof Access.Public) && !own.equals(outer.access())) {
      report.accept(Message.TWO_RECEIVERS.at(sec.span(), outer.origin(), site.name()));
    }
    return own;
  }

  private static Marks.@Nullable Parties receivers(Site site) {
    Marks marks = site.declaration().marks();
    return marks.reveal() != null ? marks.reveal() : marks.sec();
  }

  private static boolean isBare(Marks.Parties sec) {
    return sec.names().isEmpty() && sec.each().isEmpty();
  }

  @Override
  Form leaf(Type type, Shape.Leaf shape, Site site, Context context) {
    return new Form.Leaf(type, shape, context.access());
  }

  @Override
  Form sequence(Type type, Form element, Site site, Context context) {
    boolean each = site.isOutermost() && hasEach(site);
    boolean hasReceivers =
        !(context.access() instanceof Access.Public)
            && Viewpoint.accesses(element).findAny().isPresent();
    return new Form.Sequence(type, element, Form.OPEN, each, hasReceivers && !each);
  }

  @Override
  Form number(Adapter adapter, Site site, Context context) {
    Parts parts = new Parts(adapter, context.access(), site.span()).words(Form.OPEN);
    return (adapter == Adapter.DECIMAL ? parts.whole("scale", Type.Primitive.INT) : parts).form();
  }

  @Override
  Access access(Context context) {
    return context.access();
  }

  @Override
  Access presence(Form value, Site site, Context context) {
    return context.access();
  }

  private static boolean hasEach(Site site) {
    Marks.Parties marked = receivers(site);
    return marked != null && !marked.each().isEmpty();
  }
}
