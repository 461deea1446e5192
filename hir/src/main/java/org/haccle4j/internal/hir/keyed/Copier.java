package org.haccle4j.internal.hir.keyed;

import java.util.List;
import org.haccle4j.internal.hir.draft.Draft;
import org.haccle4j.internal.hir.loop.Block;
import org.haccle4j.internal.hir.loop.Statement;

/** Writes statements to the draft with new variables. A subclass says what becomes of each. */
class Copier {
  final Desk desk;
  final Draft draft;
  final Images images;

  Copier(Desk desk) {
    this.desk = desk;
    this.draft = desk.draft;
    this.images = new Images(desk);
  }

  final Block copy(Block block) {
    return draft.block(
        () -> {
          block.columns().stream().filter(this::declares).forEach(draft::declare);
          copy(block.statements());
        });
  }

  final void copy(List<Statement> statements) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Loop loop) {
        loop(loop);
      } else {
        leaf(statement);
      }
    }
  }

  boolean declares(int column) {
    return true;
  }

  void loop(Statement.Loop loop) {
    int counter = images.renew(loop.counter());
    Block body = copy(loop.body());
    if (!body.statements().isEmpty()) {
      draft.add(Access.withBody(loop, counter, body));
    }
  }

  void leaf(Statement statement) {
    if (statement instanceof Statement.Load load) {
      int index = images.of(load.index());
      draft.add(new Statement.Load(variableFor(load), load.column(), index));
    } else if (statement instanceof Statement.Store store) {
      draft.store(store.column(), images.of(store.index()), images.of(store.value()));
    } else if (statement instanceof Statement.Fault fault) {
      draft.add(
          new Statement.Fault(images.of(fault.node()), fault.kind(), fault.file(), fault.line()));
    } else {
      draft.add(statement);
    }
  }

  int variableFor(Statement.Load load) {
    return images.renew(load.node());
  }
}
