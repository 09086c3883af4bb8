package org.divcase.plc.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.DataType;
import org.divcase.plc.Node;
import org.divcase.plc.Remark;
import org.divcase.plc.Site;
import org.divcase.plc.Targets;
import org.divcase.plc.Variable;
import org.divcase.plc.text.Expr;
import org.eclipse.jdt.annotation.Nullable;

/** Follows a name through its members, indices, pointers and calls, to the variables it means. */
final class Walk {
  private static final int MAX_ELEMENTS = 256;

  /** Why the name is followed. */
  enum Use {
    READ,
    WRITE,
    /** To make a reference lead somewhere, so that the reference itself is meant. */
    BIND,
    /** Logic that is not read names it, and may call what it names. */
    UNREAD
  }

  final Expr.Access access;
  final Node control;
  final Use use;
  private final Scope scope;
  private final Circuit circuit;
  private final Site site;
  private final Targets found = new Targets();
  private final Map<Integer, Call> calls = new HashMap<>(0);
  private final Set<Object> done = new HashSet<>(0);
  private @Nullable Node via;
  private boolean naming;
  private int spread = -1;

  Walk(Scope scope, Expr.Access access, Node control, Use use) {
    this.scope = scope;
    this.access = access;
    this.control = control;
    this.use = use;
    circuit = scope.circuit;
    site = circuit.site();
  }

  Value value() {
    return new Value(Value.Kind.HELD, via, found);
  }

  /** What chooses among the variables. */
  Node via() {
    Node node = via;
    if (node == null) {
      node = circuit.junction();
      via = node;
    }
    return node;
  }

  /** Says that users know the variable by this name. */
  Walk naming() {
    naming = true;
    return this;
  }

  /** The name of the member at this step; empty where the step is none. */
  String member(int at) {
    return at < access.steps().size() && access.steps().get(at) instanceof Expr.Member member
        ? member.name()
        : "";
  }

  /** The call at this step, which counts once however many blocks it may run. */
  Call call(int at) {
    Call call = calls.get(at);
    if (call == null) {
      call = scope.call((Expr.Arguments) access.steps().get(at), control, "");
      if (via != null) {
        call.gate().from(via());
      }
      calls.put(at, call);
    }
    via().from(call.gate());
    return call;
  }

  /** The gate of the last call that has been made. */
  Optional<Node> gate() {
    return calls.keySet().stream().max(Integer::compare).map(at -> calls.get(at).gate());
  }

  /** Goes on from the variable, with the step at this position. */
  void from(Variable variable, int at) {
    boolean end = at == access.steps().size();
    if (variable.type() instanceof DataType.Pointer pointer
        && (!end || pointer.kind() == DataType.Pointer.Kind.REFERENCE && use != Use.BIND)) {
      follow(variable, pointer, at);
      return;
    } else if (end) {
      found.add(naming && via == null ? variable.named(access.text()) : variable);
      return;
    }
    Expr.Step step = access.steps().get(at);
    if (step instanceof Expr.Member member) {
      if (!scope.part(variable, this, at)) {
        from(variable.member(member.name()), at + 1);
      }
    } else if (step instanceof Expr.Index index) {
      index(variable, index, at);
    } else if (step instanceof Expr.Arguments) {
      scope.invoke(variable, this, at);
    } else {
      via().from(variable.read());
      circuit.pointers().lose(variable);
      circuit.pointers().follow(variable).each(target -> from(target.anyPart(), at + 1));
    }
  }

  private void follow(Variable variable, DataType.Pointer pointer, int at) {
    via().from(variable.read());
    boolean explicit = pointer.kind() == DataType.Pointer.Kind.POINTER;
    Expr.Step step = explicit ? access.steps().get(at) : new Expr.Target();
    boolean offset = step instanceof Expr.Index;
    if (step instanceof Expr.Index index) {
      readIndex(index, at);
    }
    int next = explicit && (offset || step instanceof Expr.Target) ? at + 1 : at;
    DataType expected = pointer.target().get();
    Targets targets = circuit.pointers().follow(variable);
    targets.each(
        target -> {
          if (!done.add(List.of(variable, target, at))) {
            return;
          }
          Site before = circuit.site();
          circuit.at(site);
          if (targets.size() > 1) {
            via().from(circuit.guess(quoted() + " may lead to several variables, so all count"));
          }
          boolean fits =
              explicit
                  ? !offset && fits(target.type(), expected)
                  : isIndexedAlike(target.type(), expected);
          if (!fits && (!explicit || target.block().type().bits(true) != expected.bits(true))) {
            via().from(circuit.guess(quoted() + " may lead to any part of its target"));
          }
          from(fits ? target : target.block().anyPart(expected), next);
          circuit.at(before);
        });
  }

  private static boolean fits(DataType actual, DataType expected) {
    return actual.equals(expected)
        || actual instanceof DataType.Pointer && expected instanceof DataType.Pointer
        || Scope.isInstance(actual) && Scope.isInstance(expected);
  }

  /** A reference counts the elements of its target from its own bounds, where it has any. */
  private static boolean isIndexedAlike(DataType actual, DataType expected) {
    return !(actual instanceof DataType.Array one && expected instanceof DataType.Array other)
        || (other.ranges().isEmpty() || one.ranges().equals(other.ranges()))
            && isIndexedAlike(one.element(), other.element());
  }

  private void index(Variable whole, Expr.Index index, int at) {
    List<OptionalLong> constants = index.indices().stream().map(scope::constant).toList();
    if (constants.stream().allMatch(OptionalLong::isPresent)) {
      String step =
          constants.stream()
              .map(each -> Long.toString(each.orElseThrow()))
              .collect(Collectors.joining(","));
      from(whole.member(index.bit() ? step : "[" + step + "]"), at + 1);
      return;
    }
    readIndex(index, at);
    via()
        .from(
            circuit.guess("the index of " + quoted() + " is computed, so the whole array counts"));
    if (whole.type() instanceof DataType.Array array && array.count() > 0) {
      if ((spread < 0 || spread == at)
          && array.count() <= MAX_ELEMENTS
          && (at + 1 < access.steps().size() || Scope.isInstance(array.element()))) {
        spread = at;
        for (int i = 0; i < array.count(); i++) {
          from(whole.member(array.step(i)), at + 1);
        }
        return;
      } else if (Scope.isInstance(array.element())) {
        via().from(gap(" stands for many instances, but their logic counts once"));
      }
    } else if (whole.role() == Variable.Role.INPUT) {
      via().from(gap(" may stand for several inputs, but counts as one"));
    }
    from(whole.anyPart(), at + 1);
  }

  private void readIndex(Expr.Index index, int at) {
    if (done.add(at)) {
      index.indices().forEach(each -> scope.value(each, control).into(via()));
    }
  }

  private Node gap(String what) {
    return circuit.remark(Remark.Kind.GAP, site + ": " + quoted() + what);
  }

  private String quoted() {
    return Labels.excerpt(access.text());
  }
}
