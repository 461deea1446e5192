package org.haccle4j.internal.hir.protocol;

import java.util.Arrays;
import java.util.List;
import org.haccle4j.internal.hir.circuit.Circuit;

/** Checks protocol HIR by the rules of its family. */
public final class ProtocolChecker {
  private final ProtocolHir hir;
  private final Family family;
  private Rule rule = Rule.OPERATION;
  private String place = "";

  /** Whether each receiver at this place gets only some of its cells. */
  private boolean spread;

  private ProtocolChecker(ProtocolHir hir) {
    this.hir = hir;
    this.family = hir.family();
  }

  /** Throws {@link ProtocolTypeError} at the first rule that is broken. */
  public static void check(ProtocolHir hir) {
    new ProtocolChecker(hir).checkAll();
  }

  private void checkAll() {
    Flow flow = new Flow(hir.program(), hir.faultReceivers());
    Type[] types = new Type[flow.places()];
    Arrays.fill(types, Type.PUBLIC);
    for (int i = 0; i < flow.inputs.size(); i++) {
      Flow.End input = flow.inputs.get(i);
      Type type = follow(input, provided(input), hir.inputs().get(i));
      rule = Rule.OPERATION;
      types[input.place()] = flow.isColumn(input.place()) ? operate(Type.PUBLIC, type) : type;
    }
    rule = Rule.OPERATION;
    place = "the graph";
    flow.forward(types, this::operate);
    List<Group> receivers = flow.receivers();
    for (int i = 0; i < receivers.size(); i++) {
      Flow.End exit = flow.exits.get(i);
      Type type = follow(exit, types[exit.place()], hir.outputs().get(i));
      rule = Rule.OUTPUT;
      require(
          type instanceof Type.Public
              || (type instanceof Type.Clear clear && clear.holders().equals(receivers.get(i))),
          "it must end in the clear at its receivers, and only there");
    }
  }

  private static Type provided(Flow.End input) {
    return switch (input.parties().get(0)) {
      case Circuit.Input.PUBLIC -> Type.PUBLIC;
      case Circuit.Input.RANDOM -> new Type.Clear(Group.NOBODY);
      default -> new Type.Clear(Group.of(input.parties()));
    };
  }

  private Type follow(Flow.End end, Type start, List<Step> steps) {
    place = end.path();
    spread = end.spread();
    Type type = start;
    for (Step step : steps) {
      type = apply(step, type);
    }
    return type;
  }

  private Type apply(Step step, Type type) {
    if (step instanceof Step.Share share) {
      rule = Rule.SHARE;
      require(type instanceof Type.Clear, "only a provider's clear value is shared");
      return sharing(share.players(), share.threshold(), share.observers());
    } else if (step instanceof Step.Reshare reshare) {
      return reshare(reshare.players(), type);
    } else if (step instanceof Step.Combine combine) {
      return combine(combine, type);
    } else if (step instanceof Step.Encrypt encrypt) {
      return encrypt(encrypt, type);
    } else if (step instanceof Step.Mask mask) {
      return mask(mask.receivers(), type);
    }
    return eval((Step.Eval) step, type);
  }

  private Type sharing(Group players, int threshold, Group observers) {
    require(family != Family.HOMOMORPHIC_ENCRYPTION, "homomorphic encryption has no shares");
    require(threshold > 1, "with a threshold below 2, a share is the secret");
    require(threshold <= players.size(), "there are fewer players than the threshold");
    require(threshold > hir.corrupt(), "the corrupt players could open it");
    require(
        family == Family.SHAMIR_SHARING || threshold == players.size(),
        "an additive sharing's threshold is the number of its players");
    return new Type.Shared(players, threshold, observers);
  }

  private Type reshare(Group players, Type type) {
    rule = Rule.RESHARE;
    if (type instanceof Type.Encrypted labels) {
      require(
          players.equals(Group.of(labels.keyHolder(), labels.evaluator())),
          "wire labels become shares of the garbler and the evaluator");
      return sharing(players, 2, labels.observers());
    }
    Type.Shared shared = expect(Type.Shared.class, type, "only a hidden value is reshared");
    require(
        family != Family.SHAMIR_SHARING || shared.players().containsAll(players),
        "Shamir shares pass only to players who hold one");
    return sharing(players, shared.threshold(), shared.observers());
  }

  private Type combine(Step.Combine combine, Type type) {
    rule = Rule.COMBINE;
    Type.Shared shared = expect(Type.Shared.class, type, "only shares are combined");
    require(shared.players().containsAll(combine.players()), "one who sends holds no share");
    require(combine.players().size() >= shared.threshold(), "too few shares are sent");
    return disclose(shared, combine.receivers());
  }

  private Type encrypt(Step.Encrypt encrypt, Type type) {
    rule = Rule.ENCRYPT;
    Group pair = Group.of(encrypt.keyHolder(), encrypt.evaluator());
    require(!family.shares(), "secret sharing has no ciphertexts");
    require(pair.size() > Math.max(1, hir.corrupt()), "the evaluator could get the key");
    if (type instanceof Type.Shared shared) {
      require(shared.players().equals(pair), "the garbler and the evaluator must hold the shares");
      require(shared.observers().containsAll(encrypt.observers()), "it would gain observers");
    } else {
      Type.Clear clear = expect(Type.Clear.class, type, "only a provider's value is encrypted");
      require(
          family != Family.GARBLED_CIRCUIT
              || (clear.holders().size() > 0 && pair.containsAll(clear.holders())),
          "only the garbler's or the evaluator's own value gets wire labels");
    }
    return new Type.Encrypted(encrypt.keyHolder(), encrypt.evaluator(), false, encrypt.observers());
  }

  private Type mask(Group receivers, Type type) {
    rule = Rule.MASK;
    Type.Encrypted cipher = expect(Type.Encrypted.class, type, "only a ciphertext is masked");
    require(cipher.observers().containsAll(receivers), "one who knows the pad is no observer");
    return new Type.Encrypted(cipher.keyHolder(), cipher.evaluator(), true, receivers);
  }

  private Type eval(Step.Eval eval, Type type) {
    rule = Rule.EVAL;
    Type.Encrypted cipher = expect(Type.Encrypted.class, type, "only a ciphertext is decrypted");
    require(eval.keyHolder() == cipher.keyHolder(), "only the key holder can decrypt");
    require(
        family == Family.GARBLED_CIRCUIT
            || cipher.masked()
            || (eval.receivers().contains(cipher.keyHolder()) && !spread),
        "the key holder would see a value that it does not receive");
    return disclose(cipher, eval.receivers());
  }

  private Type disclose(Type.Hidden hidden, Group receivers) {
    require(hidden.observers().containsAll(receivers), "a receiver is not among its observers");
    return new Type.Clear(receivers);
  }

  /** The type of an operation, from that of its operands so far and of one more. */
  @SuppressWarnings("ReferenceEquality") // Only a short cut, which nearly every node takes.
  private Type operate(Type sofar, Type operand) {
    if (operand == sofar || operand instanceof Type.Public) {
      return sofar;
    }
    Type.Hidden next = computable(operand);
    if (!(sofar instanceof Type.Hidden first)) {
      return next;
    }
    Group observers = first.observers().intersection(next.observers());
    Type result = first.observers() == observers ? first : first.observedBy(observers);
    require(result.equals(next.observedBy(observers)), "operands differ in players or in key");
    return result;
  }

  private Type.Hidden computable(Type operand) {
    if (!family.shares()) {
      Type.Encrypted cipher = expect(Type.Encrypted.class, operand, "an operand is not encrypted");
      require(!cipher.masked(), "an operand is masked");
      return cipher;
    }
    Type.Shared shared = expect(Type.Shared.class, operand, "an operand is not shared");
    require(
        family != Family.SHAMIR_SHARING || 2 * shared.threshold() - 1 <= shared.players().size(),
        "too few players to multiply at this threshold");
    return shared;
  }

  private <T extends Type> T expect(Class<T> kind, Type type, String otherwise) {
    require(kind.isInstance(type), otherwise);
    return kind.cast(type);
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new ProtocolTypeError(
          rule,
          "The protocol HIR of %s breaks rule %s at %s: %s."
              .formatted(hir.program().signature().name(), rule, place, otherwise));
    }
  }
}
