package org.haccle4j.internal.hir.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Hir;

/** Makes the protocol HIR of a program for a deployment. */
public final class ProtocolLowering {
  private final Deployment deployment;
  private final Family family;
  private final List<String> people;
  private final List<Integer> players;
  private final Group allPlayers;

  private ProtocolLowering(Deployment deployment) {
    this.deployment = deployment;
    family = deployment.scheme().family();
    people =
        Stream.concat(deployment.parties().stream(), deployment.players().stream())
            .distinct()
            .toList();
    players = deployment.players().stream().map(people::indexOf).toList();
    allPlayers = Group.of(players);
  }

  public static ProtocolHir lower(
      Hir program, List<Integer> faultReceivers, Deployment deployment) {
    ProtocolLowering lowering = new ProtocolLowering(deployment);
    Flow flow = new Flow(program, faultReceivers);
    List<Group> receivers = flow.receivers();
    Group[] observers = observers(flow, receivers);
    List<List<Step>> inputs = new ArrayList<>();
    for (Flow.End input : flow.inputs) {
      inputs.add(lowering.hide(input.parties().get(0), observers[input.place()]));
    }
    IntPredicate isPublic = program instanceof Circuit ? program.graph()::isPublic : publicIn(flow);
    List<List<Step>> outputs = new ArrayList<>();
    for (Flow.End exit : flow.exits) {
      Group group = receivers.get(outputs.size());
      outputs.add(isPublic.test(exit.place()) ? List.of() : lowering.disclose(exit, group));
    }
    return new ProtocolHir(
        program,
        faultReceivers,
        lowering.family,
        lowering.people,
        deployment.tolerated(),
        inputs,
        outputs);
  }

  /** For each place, those who receive something that depends on it. */
  private static Group[] observers(Flow flow, List<Group> receivers) {
    Group[] observers = new Group[flow.places()];
    Arrays.fill(observers, Group.NOBODY);
    for (int i = 0; i < receivers.size(); i++) {
      int place = flow.exits.get(i).place();
      observers[place] = receivers.get(i).union(observers[place]);
    }
    flow.backward(observers, (own, more) -> more.union(own));
    return observers;
  }

  /** The graph knows no owner of a column. */
  private static IntPredicate publicIn(Flow flow) {
    Boolean[] known = new Boolean[flow.places()];
    Arrays.fill(known, true);
    for (Flow.End input : flow.inputs) {
      known[input.place()] = input.parties().get(0) == Circuit.Input.PUBLIC;
    }
    flow.forward(known, Boolean::logicalAnd);
    return place -> known[place];
  }

  private List<Step> hide(int supplier, Group observers) {
    if (supplier == Circuit.Input.PUBLIC) {
      return List.of();
    }
    Step share = new Step.Share(allPlayers, deployment.threshold(), observers);
    if (family.shares()) {
      return List.of(share);
    }
    Step encrypt = new Step.Encrypt(players.get(0), players.get(1), observers);
    boolean viaShares =
        family == Family.GARBLED_CIRCUIT
            && (deployment.forClients() || supplier == Circuit.Input.RANDOM);
    return viaShares ? List.of(share, encrypt) : List.of(encrypt);
  }

  private List<Step> disclose(Flow.End exit, Group receivers) {
    if (family == Family.HOMOMORPHIC_ENCRYPTION) {
      Step eval = new Step.Eval(players.get(0), receivers);
      return receivers.contains(players.get(0)) && !exit.spread()
          ? List.of(eval)
          : List.of(new Step.Mask(receivers), eval);
    }
    Step combine = new Step.Combine(allPlayers, receivers);
    if (deployment.forClients()) {
      return List.of(new Step.Reshare(allPlayers), combine);
    }
    return List.of(family.shares() ? combine : new Step.Eval(players.get(0), receivers));
  }
}
