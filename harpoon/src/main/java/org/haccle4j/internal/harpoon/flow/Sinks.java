package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Span;

/** The places that a secret may not reach, and the reports of one frame. */
final class Sinks {
  /** Which check of a model fails means nothing to users. */
  static final String CALL_THROWS = "this call throws";

  private final Frame frame;
  private final List<Report> reports = new ArrayList<>();

  Sinks(Frame frame) {
    this.frame = frame;
  }

  List<Report> reports() {
    return Reports.distinct(reports);
  }

  int count() {
    return reports.size();
  }

  void takeBackTo(int count) {
    reports.subList(count, reports.size()).clear();
  }

  void add(Report report) {
    reports.add(report);
  }

  private void add(Message message, Span span, Label label, String... arguments) {
    add(new Report(message, span, label, List.of(arguments)));
  }

  void ifSecret(Message message, Span span, Label label, String... arguments) {
    if (label.isSecret()) {
      add(message, span, label, arguments);
    }
  }

  /** An event that may end the run on this path, if the label has it so. */
  void fault(String event, Span span, Label label, State path) {
    ifSecret(Message.LEAK_BY_FAULT, span, toldByFault(label, path), event);
  }

  /** An exception that leaves the entry point. */
  void thrown(Span span, Label label) {
    if (span.inModel()) {
      fault(CALL_THROWS, span, label, frame.state);
    } else {
      ifSecret(Message.LEAK_BY_THROW, span, toldByFault(label, frame.state));
    }
  }

  /** A fault of the secure run alone, where it cannot follow the JDK. */
  void givenUp(String cause, String advice, Span span) {
    ifSecret(Message.LEAK_BY_ORDER, span, toldByFault(Label.PUBLIC, frame.state), cause, advice);
  }

  private Label toldByFault(Label label, State path) {
    return frame.analysis.faultsAreSinks()
        ? label.union(path.splits.since(0)).without(frame.analysis::faultMayCarry)
        : Label.PUBLIC;
  }

  void unsupported(String what, String advice, Span span) {
    add(Message.UNSUPPORTED, span, Label.PUBLIC, what, advice);
  }

  void print(Span span, Label operands) {
    leakOr(Message.LEAK_IN_PRINT, Message.PRINT_DROPPED, span, operands);
  }

  void opaqueCall(String what, String advice, Span span, Label operands) {
    leakOr(Message.LEAK_IN_CALL, Message.UNSUPPORTED, span, operands, what, advice);
  }

  void staticWrite(String name, Span span, Label written) {
    leakOr(Message.LEAK_IN_STATIC, Message.STATIC_STATE, span, written, name);
  }

  void staticRead(String name, Span span) {
    add(Message.STATIC_STATE, span, Label.PUBLIC, name);
  }

  private void leakOr(Message leak, Message otherwise, Span span, Label data, String... arguments) {
    Label label = data.union(frame.pc());
    add(label.isSecret() ? leak : otherwise, span, label, arguments);
  }
}
