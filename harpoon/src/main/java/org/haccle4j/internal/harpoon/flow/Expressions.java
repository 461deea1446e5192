package org.haccle4j.internal.harpoon.flow;

import java.util.ArrayList;
import java.util.List;
import org.haccle4j.internal.harpoon.finding.Finding;
import org.haccle4j.internal.harpoon.finding.Message;
import org.haccle4j.internal.harpoon.tree.Expr;
import org.haccle4j.internal.harpoon.tree.JvmException;
import org.haccle4j.internal.harpoon.tree.Local;
import org.haccle4j.internal.harpoon.tree.Span;

/** Evaluates expressions on the frame's path. */
final class Expressions {
  private final Frame frame;

  Expressions(Frame frame) {
    this.frame = frame;
  }

  List<Value> values(List<Expr> expressions) {
    List<Value> values = new ArrayList<>();
    expressions.forEach(expression -> values.add(value(expression)));
    return values;
  }

  Value value(Expr expression) {
    frame.analysis.spend(1);
    if (expression instanceof Expr.GetLocal get) {
      Value value = frame.state.locals.get(get.local().slot());
      return value == null ? frame.unknown(get.type(), Label.PUBLIC, Constants.FOREIGN) : value;
    } else if (expression instanceof Expr.Literal literal) {
      return Value.constant(literal.type(), literal.bits());
    } else if (expression instanceof Expr.SetLocal set) {
      return assign(set);
    } else if (expression instanceof Expr.Binary binary) {
      return Comparison.isComparison(binary.op()) ? frame.conditions.value(binary) : binary(binary);
    } else if (expression instanceof Expr.Unary unary) {
      Value operand = value(unary.operand());
      return frame.newValue(
          operand.label(),
          Arithmetic.unary(unary.op(), unary.type(), operand).looseIf(operand.isLoose()));
    } else if (expression instanceof Expr.Convert convert) {
      Value operand = value(convert.operand());
      return Arithmetic.keeps(operand.range(), convert.type())
          ? operand.withContent(operand.range().withType(convert.type()))
          : frame.newValue(
              operand.label(),
              Arithmetic.convert(operand.range(), convert.type()).looseIf(operand.isLoose()));
    } else if (expression instanceof Expr.Conditional choice) {
      return choose(choice);
    } else if (expression instanceof Expr.Same || expression instanceof Expr.InstanceOf) {
      return frame.conditions.value(expression);
    } else if (expression instanceof Expr.Sequence sequence) {
      frame.statements.run(sequence.first());
      return value(sequence.result());
    } else if (expression instanceof Expr.Null) {
      return Value.NULL;
    } else if (expression instanceof Expr.Text text) {
      return frame.analysis.constants.text(text.value());
    }
    return access(expression);
  }

  private Value access(Expr expression) {
    Memory memory = frame.memory;
    Span span = expression.span();
    if (expression instanceof Expr.GetField get) {
      return memory.readField(memory.nonNull(value(get.object()), span), get.field(), span);
    } else if (expression instanceof Expr.SetField set) {
      Value object = value(set.object());
      Value value = value(set.value());
      memory.writeField(memory.nonNull(object, span), set.field(), value, span);
      return value;
    } else if (expression instanceof Expr.GetElement get) {
      Value array = value(get.array());
      Value index = value(get.index());
      return memory.readElement(memory.indexed(array, index, span), index, get.type());
    } else if (expression instanceof Expr.SetElement set) {
      Value array = value(set.array());
      Value index = value(set.index());
      Value value = value(set.value());
      memory.writeElement(memory.indexed(array, index, span), index, value, span);
      return value;
    } else if (expression instanceof Expr.ArrayLength length) {
      return memory.length(memory.nonNull(value(length.array()), span));
    } else if (expression instanceof Expr.GetStatic get) {
      return frame.analysis.constants.read(frame, get.field(), span);
    } else if (expression instanceof Expr.SetStatic set) {
      Value value = value(set.value());
      frame.analysis.constants.write(frame, set.field(), value, span);
      return value;
    } else if (expression instanceof Expr.Cast cast) {
      return memory.cast(value(cast.operand()), cast.type(), span);
    }
    return createOrCall(expression);
  }

  private Value createOrCall(Expr expression) {
    Span span = expression.span();
    if (expression instanceof Expr.NewArray create) {
      List<Span> spans = create.lengths().stream().map(Expr::span).toList();
      return new NewArrays(frame, span).sized(create.type(), values(create.lengths()), spans);
    } else if (expression instanceof Expr.ArrayOf create) {
      return new NewArrays(frame, span).filled(create.type(), values(create.elements()));
    } else if (expression instanceof Expr.Concat concat) {
      return new Concatenation(frame, span).of(concat.parts(), values(concat.parts()));
    } else if (expression instanceof Expr.New create) {
      return frame.calls.construct(create, values(create.arguments()));
    } else if (expression instanceof Expr.Call call) {
      return frame.calls.call(call.method(), values(call.arguments()), call.arguments(), span);
    } else if (expression instanceof Expr.Dispatch call) {
      return frame.calls.dispatch(call, values(call.arguments()));
    } else if (expression instanceof Expr.Builtin builtin) {
      return Builtins.apply(frame, builtin, values(builtin.arguments()));
    } else if (expression instanceof Expr.Print print) {
      frame.sinks.print(span, deepLabel(print.operands()));
      return Value.VOID;
    }
    Expr.Opaque opaque = (Expr.Opaque) expression;
    Label label = deepLabel(opaque.operands());
    if (opaque.isCall()) {
      return frame.calls.opaque(opaque.what(), opaque.advice(), opaque.type(), label, span);
    }
    frame.sinks.unsupported(opaque.what(), opaque.advice(), span);
    // A generated constructor or getter gives the user's own object, whose methods are no leak.
    boolean isGenerated = opaque.advice().equals(Message.REWRITER_ADVICE);
    return frame.unknown(opaque.type(), label, isGenerated ? Constants.LEAKED : Constants.FOREIGN);
  }

  private Label deepLabel(List<Expr> operands) {
    List<Value> values = values(operands);
    return values.stream().map(frame.state::deepLabel).reduce(Label.PUBLIC, Label::union);
  }

  private Value assign(Expr.SetLocal set) {
    Local local = set.local();
    Value value = frame.marking.assigned(set, value(set.value()));
    if (!frame.analysis.applies(Rule.ALIAS) && value.content() instanceof Pointer) {
      value = frame.memory.unaliased(value, set.span());
    }
    if (!local.name().isEmpty()) {
      Finding.Step step = new Finding.Step(set.span(), "it flows into " + local.name());
      frame.joins.noteAssignment(local, step);
      value = value.then(step.span(), step.text());
    }
    frame.state.locals.put(local.slot(), value);
    return value;
  }

  private Value binary(Expr.Binary binary) {
    Expr.BinaryOp op = binary.op();
    Value left = value(binary.left());
    Value right = value(binary.right());
    boolean divides = op == Expr.BinaryOp.DIVIDE || op == Expr.BinaryOp.REMAINDER;
    if (divides && !right.range().isFloating() && right.range().mayBeZero()) {
      frame.exceptions.mayThrow(JvmException.ARITHMETIC, right.label(), binary.span());
      if (right.range().isConstant()) {
        throw new Frame.Ended();
      }
      frame.state.learn(right, right.range().withoutZero());
      right = right.withContent(right.range().withoutZero());
    }
    Range range =
        Arithmetic.binary(op, binary.type(), left, right)
            .looseIf(left.isLoose() || right.isLoose());
    Value result = frame.newValue(left.label().union(right.label()), range);
    Term name = Arithmetic.name(op, left, right);
    if (name.isSymbolic() || range.isConstant()) {
      return name.isSymbolic() ? result.withName(name) : result;
    }
    return result.withName(frame.nameOf(new Formula(op, binary.type(), left.name(), right.name())));
  }

  private Value choose(Expr.Conditional choice) {
    Frame.Scope scope = frame.scope();
    Conditions.Fork fork = frame.conditions.fork(frame.state, choice.condition(), scope);
    State yes = frame.produce(fork.yes(), () -> value(choice.ifTrue()));
    State no = frame.produce(fork.no(), () -> value(choice.ifFalse()));
    frame.resume(frame.joins.join(yes, no, scope), scope);
    return frame.state.unload();
  }
}
