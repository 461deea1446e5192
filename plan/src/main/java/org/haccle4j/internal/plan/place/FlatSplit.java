package org.haccle4j.internal.plan.place;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.haccle4j.internal.hir.circuit.Circuit;
import org.haccle4j.internal.hir.circuit.Port;
import org.haccle4j.internal.hir.circuit.Signature;
import org.haccle4j.internal.hir.graph.Graph;
import org.haccle4j.internal.hir.pass.Options;
import org.haccle4j.internal.plan.nest.Encoding;
import org.haccle4j.internal.plan.nest.Word;
import org.haccle4j.internal.plan.program.ClearWork;
import org.haccle4j.internal.plan.program.FlatPlan;
import org.haccle4j.internal.plan.program.Index;
import org.haccle4j.internal.plan.program.Kernel;
import org.haccle4j.internal.plan.program.Operand;
import org.haccle4j.internal.plan.program.Plan;
import org.haccle4j.internal.plan.program.Rings;
import org.haccle4j.internal.plan.program.Step;

/** As {@link ClearSplit}, for a circuit with no loops. Each side is one kernel. */
public final class FlatSplit implements ClearFrontier.Words {
  private static final Index FIRST = new Index.Linear(0, List.of());

  private final Circuit circuit;
  private final Graph graph;
  private final Target target;
  private final Options options;
  private final Map<Integer, List<Word>> exports = new TreeMap<>();
  private final BitSet exported = new BitSet();

  /** For a node that one party can compute, its ANDs and those below it; a shared one's twice. */
  private final float[] saved;

  private FlatSplit(Circuit circuit, Target target, Options options) {
    this.circuit = circuit;
    this.graph = circuit.graph();
    this.target = target;
    this.options = options;
    saved = new float[graph.size()];
    for (int node = 0; node < saved.length; node++) {
      if (owner(node) != Graph.SEVERAL) {
        saved[node] = (float) ClearFrontier.ands(graph, node);
        for (int i = 0; i < graph.operandCount(node); i++) {
          saved[node] += saved[graph.operand(node, i)];
        }
      }
    }
  }

  /** The kernel is the whole entry point, and is used as it is if nothing is done in the clear. */
  public static Plan planOf(Kernel whole, Target target, Options options) {
    if (!target.worksInTheClear()) {
      return FlatPlan.of(whole);
    }
    FlatSplit split = new FlatSplit(whole.circuit(), target, options);
    List<Word> results = split.results();
    ClearFrontier.find(split.graph, nodesOf(results), split);
    return split.exports.isEmpty() ? FlatPlan.of(whole) : split.plan(results);
  }

  @Override
  public int owner(int node) {
    return target.clearOwner(graph.soleOwner(node), options);
  }

  @Override
  public boolean takes(int node) {
    Encoding encoding = ClearFrontier.encoding(graph, node);
    if (saved[node] <= (graph.isPublic(node) ? 0 : target.inputBit() * encoding.bits())) {
      return false;
    }
    exports.computeIfAbsent(owner(node), unused -> new ArrayList<>()).add(new Word(node, encoding));
    exported.set(node);
    return true;
  }

  private List<Word> results() {
    List<Word> results = new ArrayList<>();
    for (Circuit.Output output : circuit.outputs()) {
      results.add(Word.whole(graph, output.node()));
    }
    if (circuit.canFault()) {
      results.add(Word.whole(graph, circuit.fault()));
    }
    return results;
  }

  private static BitSet nodesOf(List<Word> words) {
    BitSet nodes = new BitSet();
    for (Word word : words) {
      nodes.set(word.node());
    }
    return nodes;
  }

  private Plan plan(List<Word> results) {
    Signature signature = circuit.signature();
    List<ClearWork> works = new ArrayList<>();
    List<Word> derived = new ArrayList<>();
    for (Map.Entry<Integer, List<Word>> owned : exports.entrySet()) {
      List<Port> ports = new ArrayList<>();
      for (Word word : owned.getValue()) {
        ports.add(ClearFrontier.port(owned.getKey(), word.encoding(), ports.size(), 1));
      }
      Step step = step(new BitSet(), List.of(), owned.getValue(), ports.size());
      Signature own = ClearFrontier.withPorts(signature, signature.inputs(), ports);
      works.add(new ClearWork(owned.getKey(), new Plan(own, false, List.of(), 0, List.of(step))));
      derived.addAll(owned.getValue());
    }
    Step step = step(exported, derived, results, circuit.outputs().size());
    return new Plan(signature, circuit.canFault(), List.of(), 0, List.of(step), Rings.NONE, works);
  }

  /** The first so many words are results, and one more is the fault bit. */
  private Step step(BitSet given, List<Word> derived, List<Word> words, int results) {
    BitSet needed = nodesOf(words);
    for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
      for (int i = 0; !given.get(node) && i < graph.operandCount(node); i++) {
        needed.set(graph.operand(node, i));
      }
    }
    List<Word> inputs = new ArrayList<>();
    List<Operand> reads = new ArrayList<>();
    int ports = circuit.inputs().size();
    for (int port = 0; port < ports + derived.size(); port++) {
      Word word =
          port < ports
              ? Word.whole(graph, circuit.inputs().get(port).node())
              : derived.get(port - ports);
      if (needed.get(word.node())) {
        inputs.add(word);
        reads.add(new Operand.Given(port, FIRST));
      }
    }
    List<Operand> writes = new ArrayList<>();
    for (int port = 0; port < words.size(); port++) {
      writes.add(port < results ? new Operand.Result(port, FIRST) : new Operand.FaultBit());
    }
    return new Step.Apply(
        new Kernel(Word.circuit(graph, inputs, words), options), List.of(), reads, writes);
  }
}
