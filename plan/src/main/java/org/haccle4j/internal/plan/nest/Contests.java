package org.haccle4j.internal.plan.nest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.graph.Op;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Contest}s in one run of a loop. */
public final class Contests {
  private final Workspace space;
  private final Graph graph;
  private final Loop loop;
  private final Body.Placed at;

  /** The nodes that depend on the contested cells. */
  private final BitSet carrying = new BitSet();

  private Contests(Workspace space, Loop loop, Body.Placed at) {
    this.space = space;
    this.graph = space.graph();
    this.loop = loop;
    this.at = at;
  }

  /** All that the loop does with these columns, if that is to hold contests. Otherwise none. */
  public static List<Contest> all(Workspace space, Loop loop, BitSet columns) {
    List<Body.Placed> users = new ArrayList<>();
    for (Body.Placed placed : loop.body().runs()) {
      if (!placed.run().indicesOf(columns).isEmpty()) {
        users.add(placed);
      }
    }
    return users.size() != 1
            || loop.body().usedWhole().intersects(columns)
            || !users.get(0).loops().isEmpty()
            || space.cone(users.get(0).run().indicesOf(columns)).get(loop.counter())
        ? List.of()
        : new Contests(space, loop, users.get(0)).find(columns);
  }

  private List<Contest> find(BitSet columns) {
    List<Offer> offers = offers(columns);
    Map<Object, List<Offer>> groups = new LinkedHashMap<>();
    for (Offer offer : offers) {
      groups
          .computeIfAbsent(
              List.of(offer.guard(), testOf(offer, offers)), unused -> new ArrayList<>())
          .add(offer);
    }
    List<Contest> contests = new ArrayList<>();
    for (List<Offer> group : groups.values()) {
      Contest contest = contest(group, testOf(group.get(0), offers));
      if (contest == null) {
        return List.of();
      }
      contests.add(contest);
    }
    return contests;
  }

  /** None unless each store to the columns is one, and no other store depends on them. */
  private List<Offer> offers(BitSet columns) {
    Map<Object, Run.Load> loads = new HashMap<>();
    for (Run.Load load : at.run().loads()) {
      if (columns.get(load.column())) {
        loads.put(space.place(load.index()).cell(load.column()), load);
        carrying.set(load.node());
      }
    }
    BitSet cone = space.cone(at.run().values());
    for (int node = cone.nextSetBit(0); node >= 0; node = cone.nextSetBit(node + 1)) {
      for (int i = 0; i < graph.operandCount(node); i++) {
        carrying.set(node, carrying.get(node) || carrying.get(graph.operand(node, i)));
      }
    }
    List<Offer> offers = new ArrayList<>();
    RunBuilder earlier = new RunBuilder(space, new BitSet());
    for (Run.Store store : at.run().stores()) {
      if (columns.get(store.column())) {
        Run.Load load = loads.remove(space.place(store.index()).cell(store.column()));
        Offer offer = load == null ? null : Offer.of(graph, load, store, carrying);
        if (offer == null || !earlier.canLoad(store.column(), store.index())) {
          return List.of();
        }
        earlier.store(store.column(), store.index(), store.value());
        offers.add(offer);
      } else if (carrying.get(store.value())) {
        return List.of();
      }
    }
    return offers;
  }

  /** A flag that any offer sets is also set by the test of a contest that it lets any offer win. */
  private int testOf(Offer offer, List<Offer> offers) {
    int unset = offer.unset(graph);
    if (unset != Literals.NONE && (offer.test() == Literals.NONE || offer.test() == unset)) {
      for (Offer other : offers) {
        if (other.test() != Literals.NONE
            && other.guard().equals(offer.guard())
            && losses(other.test()).get(Literals.not(unset))) {
          return other.test();
        }
      }
    }
    return offer.test();
  }

  /** The literals that all hold when an offer loses. */
  private BitSet losses(int test) {
    return Literals.conjuncts(graph, Literals.not(test));
  }

  /** An offer must win just if one of the group's flags is unset, or by comparing keys. */
  private @Nullable Contest contest(List<Offer> group, int test) {
    space.at(group.get(0).store().value());
    int guard = Literals.all(graph, group.get(0).guard());
    if (test == Literals.NONE) {
      return new Contest(at, group, guard, graph.constant(1, 1), List.of());
    }
    int wins = Literals.all(graph, Workspace.only(test));
    BitSet losses = losses(test);
    int flags = losses.cardinality();
    for (int loss = losses.nextSetBit(0); loss >= 0; loss = losses.nextSetBit(loss + 1)) {
      losses.set(loss, !holdsAfterAnyWin(loss, group));
    }
    flags -= losses.cardinality();
    if (losses.isEmpty()) {
      return new Contest(at, group, guard, wins, List.of());
    }
    int comparison = Literals.node(losses.nextSetBit(0));
    Op op = graph.op(comparison);
    boolean ofFloats = op == Op.FLOAT_LT || op == Op.FLOAT_LE;
    if (losses.cardinality() > 1 || (!ofFloats && op != Op.LT && op != Op.ULT)) {
      List<Contest.Keys> ranks = new Ranking(space, carrying).keysOf(Literals.all(graph, losses));
      return !ranks.isEmpty()
              && ranks.stream().map(Contest.Keys::offered).distinct().count() == ranks.size()
              && ranks.stream().allMatch(keys -> isOneFunction(keys, group) && isApart(keys, ranks))
          ? new Contest(at, group, guard, wins, ranks)
          : null;
    }
    if (ofFloats && (flags > 0 || Literals.holds(losses.nextSetBit(0)))) {
      return null;
    }
    int side = carrying.get(graph.operand(comparison, 0)) ? 0 : 1;
    Contest.Keys keys =
        new Contest.Keys(graph.operand(comparison, side), graph.operand(comparison, 1 - side));
    if (!isOneFunction(keys, group)) {
      return null;
    }
    // A NaN never wins, so it must not become the first winner of a lane.
    int isNumber = ofFloats ? graph.binary(Op.FLOAT_EQ, keys.offered(), keys.offered()) : guard;
    return new Contest(at, group, graph.binary(Op.AND, guard, isNumber), wins, List.of(keys));
  }

  private boolean isApart(Contest.Keys keys, List<Contest.Keys> all) {
    return all.stream().noneMatch(other -> space.cone(keys.held()).get(other.offered()));
  }

  /** As {@code found} does, where each win sets it. */
  private boolean holdsAfterAnyWin(int literal, List<Offer> group) {
    Map<Integer, Integer> constants = new HashMap<>();
    for (Offer offer : group) {
      if (graph.isConstant(offer.offered())) {
        constants.put(offer.load().node(), offer.offered());
      }
    }
    BitSet below = space.cone(Literals.node(literal));
    for (int node = below.nextSetBit(0); node >= 0; node = below.nextSetBit(node + 1)) {
      if (graph.op(node) == Op.INPUT && !constants.containsKey(node)) {
        return false;
      }
    }
    return space.substitute(Literals.node(literal), constants)
        == graph.constant(1, Literals.holds(literal) ? 1 : 0);
  }

  /** The function may use the group's cells, and what the loop does not change. */
  private boolean isOneFunction(Contest.Keys keys, List<Offer> group) {
    Map<Integer, Integer> offered = Contest.inPlaceOfCells(group, Contest.offered(group));
    BitSet below = space.cone(keys.held());
    if (below.get(keys.offered())
        || graph.isConstant(keys.offered())
        || space.substitute(keys.held(), offered) != keys.offered()) {
      return false;
    }
    BitSet changed = loop.body().changed();
    for (Run.Load load : at.run().loads()) {
      if (below.get(load.node()) && !offered.containsKey(load.node())) {
        if (changed.get(load.column()) || space.cone(load.index()).get(loop.counter())) {
          return false;
        }
      }
    }
    return !below.get(loop.counter());
  }
}
