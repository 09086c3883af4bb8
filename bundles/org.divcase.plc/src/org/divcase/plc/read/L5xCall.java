package org.divcase.plc.read;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.DataType;
import org.divcase.plc.Node;
import org.divcase.plc.Overlaps;
import org.divcase.plc.Remark;
import org.divcase.plc.Site;
import org.divcase.plc.Targets;
import org.divcase.plc.Variable;
import org.divcase.plc.text.Expr;
import org.eclipse.jdt.annotation.Nullable;

/** Adds one Logix instruction to the circuit, whether it stands in a rung or in text. */
final class L5xCall {
  private static final int MAX_PAIRS = 512;

  /** The attributes that GSV and SSV pass as one number of at most 32 bits. */
  private static final Pattern ONE_NUMBER =
      Pattern.compile(
          "(?i)EntryStatus|FaultCode|FaultInfo|ForceStatus|LEDStatus|Mode|Instance|Status|Rate|Priority"
              + "|Watchdog|(Last|Max)ScanTime|OverlapCount|InhibitTask|DisableFlag|M(aj|in)orFaultBits|TimeSlice");

  private final L5xRoutine routine;
  private final L5xController controller;
  private final Circuit circuit;
  private final String written;
  private final String name;
  private final List<Expr> operands;
  private final Node in;
  private final boolean never;
  private final Optional<Markup> definition;
  private final Optional<L5xInstruction> known;
  private final Node gate;
  private @Nullable Node lastFlags;

  /** {@code never} says that its rung is always false. */
  L5xCall(L5xRoutine routine, String written, List<Expr> operands, Node in, boolean never) {
    this.routine = routine;
    this.written = written;
    this.operands = operands;
    this.in = in;
    this.never = never;
    controller = routine.routines.controller;
    circuit = routine.circuit;
    name = Circuit.key(written);
    definition = controller.definition(name);
    known = definition.isPresent() ? Optional.empty() : L5xInstruction.of(name);
    gate =
        circuit
            .add(known.map(L5xInstruction::kind).orElse(Node.Kind.GATE), in)
            .doing(definition.isPresent() ? "call" : name);
    if (never) {
      gate.fixed();
    }
  }

  Node gate() {
    return gate;
  }

  /** What decides the status flags once it has run, if it sets them. */
  Optional<Node> flags() {
    return Optional.ofNullable(lastFlags);
  }

  /** Whether it may end its routine. */
  boolean leaves() {
    return definition.isEmpty() && Words.isAny(name, "RET", "TND", "BRK", "EOT");
  }

  private Expr operand(int position) {
    return position < operands.size() ? operands.get(position) : Expr.NOTHING;
  }

  private String word(int position) {
    return operand(position) instanceof Expr.Access word ? word.text() : "";
  }

  /** Adds it, and gives the rung's condition after it. */
  Node add() {
    if (definition.isPresent()) {
      routine.forgetFlags();
      return addOn(definition.get());
    } else if (known.isPresent()) {
      return listed(known.get());
    }
    switch (name) {
      case "JSR", "FOR" -> {
        return subroutine();
      }
      case "SBR" -> {
        for (int i = 0; i < operands.size(); i++) {
          routine.write(routine.target(operand(i), in), circuit.wire(gate, routine.input(i)));
        }
      }
      case "RET", "TND", "BRK", "EOT" -> {
        for (int i = 0; i < operands.size(); i++) {
          routine.read(operand(i), routine.returned(i).from(gate), in);
        }
        if ("BRK".equals(name)) {
          routine.breaks.from(gate);
        }
      }
      case "JMP", "MCR" -> {}
      case "EVENT" -> controller.object("Task", word(0)).write(gate);
      case "SFR", "SFP" -> routine.routines.routine(word(0)).entry.from(setting(1));
      case "COP", "CPS", "FLL" -> block();
      case "GSV", "SSV" -> system();
      case "MSG" -> message();
      default -> {
        if (written.matches("[A-Z]{2,5}")) {
          circuit.remarkOnAll(
              Remark.Kind.GAP,
              circuit.site()
                  + ": "
                  + name
                  + " is not known, and may do more than use its operands");
        }
        return unread(
            "the instruction " + Labels.excerpt(written) + " is not defined in the file",
            i -> true);
      }
    }
    return in;
  }

  private Node listed(L5xInstruction type) {
    boolean copies = Words.isAny(name, "MOV", "MOVE") && operands.size() == 2;
    boolean masks =
        Words.isAny(name, "MEQ", "MVM", "AND")
            && operands.size() == 3
            && ("AND".equals(name) || routine.constant(operand(1)).isPresent())
            && routine.masked(operand(0), operand(1), gate, in);
    Node flags = gate;
    if (copies) {
      Value source = routine.value(operand(0), in);
      routine.assign(routine.target(operand(1), in), source, gate);
      flags = controller.flags().isPresent() ? source.into(circuit.wire(gate)) : gate;
    }
    for (int i = masks ? 2 : 0; i < operands.size() && !copies; i++) {
      use(type.use(i, operands.size()), i);
    }
    if (Words.isAny(name, "PSC", "PFL", "PPD", "PRNP", "PXRQ")) {
      controller
          .thisOne("Program", routine.routines.program())
          .forEach(phase -> controller.tags().controller().find(phase).write(gate));
    }
    if (type.arithmetic()) {
      routine.setsFlags(flags, false);
    }
    lastFlags = type.arithmetic() && !"CMP".equals(name) ? flags : null;
    return type.tests() ? gate : in;
  }

  private void use(char use, int position) {
    Expr operand = operand(position);
    if (use == 's') {
      setting(position);
    } else if (use == 'r') {
      routine.read(operand, gate, in);
    } else if (use == 'x' && !isWord(operand)) {
      gate.from(circuit.guess(name + " is taken to read and write all its operands"));
      Value value = routine.value(operand, in);
      value.into(gate);
      routine.mayUse(word(position).endsWith("]") ? span(value, -1) : value, true, gate);
    } else if (use != '-' && use != 'x') {
      Value value = routine.target(operand, in);
      Value used = Character.isUpperCase(use) ? span(value, -1) : value;
      if (use != 'w') {
        used.into(gate);
      }
      if (use != 'R') {
        routine.write(used, gate);
      }
    }
  }

  private boolean isWord(Expr operand) {
    return operand instanceof Expr.Access word
        ? word.steps().isEmpty() && !word.root().contains(":") && !routine.declares(word.root())
        : !(operand instanceof Expr.Unparsed text) || text.text().matches("[-\\w %/]*");
  }

  private Node setting(int position) {
    return isWord(operand(position)) ? gate : routine.read(operand(position), gate, in);
  }

  /** The memory from the operand onwards, which is all the rest of its tag for negative bits. */
  private Value span(Value start, long bits) {
    Value all = new Value(Value.Kind.HELD, start.via(), new Targets());
    Site site = circuit.site();
    start.held(variable -> span(variable, bits, site).forEach(all.variables()::add));
    return start.kind() == Value.Kind.HELD ? all : start;
  }

  private List<Variable> span(Variable start, long bits, Site site) {
    List<Variable> found = Overlaps.span(start, bits);
    boolean exact =
        bits >= 0
            && found.stream()
                .mapToLong(each -> each.type().bits(true))
                .allMatch(size -> size > 0 && size <= bits);
    if (!exact && !found.equals(List.of(start))) {
      gate.from(
          circuit.remark(
              Remark.Kind.GUESS,
              site
                  + ": "
                  + name
                  + " may reach beyond "
                  + Labels.excerpt(start.address())
                  + ", so the rest of its tag counts"));
    }
    return found;
  }

  /** The length counts elements of the destination, and only the end of its tag stops the copy. */
  private void block() {
    Value source = routine.value(operand(0), in);
    Value target = routine.target(operand(1), in);
    OptionalLong length = routine.constant(operand(2));
    routine.read(operand(2), source.choice(target.choice(gate)), in);
    Site site = circuit.site();
    target.held(
        to -> {
          DataType unit = to.type() instanceof DataType.Array array ? array.element() : to.type();
          long bits =
              length.isPresent() && unit.bits(true) > 0 && length.getAsLong() < 1 << 24
                  ? length.getAsLong() * unit.bits(true)
                  : -1;
          if ("FLL".equals(name) || source.kind() != Value.Kind.HELD) {
            source.into(gate);
            span(to, bits, site).forEach(each -> each.write(gate));
            return;
          }
          source.held(
              from -> {
                if (unit instanceof DataType.Opaque module
                    && module.name().contains(":")
                    && from.role() == Variable.Role.INPUT
                    && from == from.block()) {
                  // A tag of a module's own type is a buffer for that module.
                  from.typed(unit);
                }
                boolean single =
                    length.equals(OptionalLong.of(1))
                        && unit == to.type()
                        && from.type().equals(unit)
                        && !unit.equals(DataType.UNKNOWN);
                List<Variable> read = single ? List.of(from) : span(from, bits, site);
                List<Variable> filled = single ? List.of(to) : span(to, bits, site);
                boolean level =
                    single
                        || !from.isBlurred()
                            && !to.isBlurred()
                            && within(from, read).equals(within(to, filled));
                copy(read, filled, level, site);
              });
        });
  }

  /** Where the start lies within the first variable of its span, if that is a whole around it. */
  private static String within(Variable start, List<Variable> span) {
    String first = span.isEmpty() ? "" : span.get(0).address();
    return start.address().startsWith(first) ? start.address().substring(first.length()) : "";
  }

  /** Spans that start {@code level} and have the same types are copied part by part. */
  private void copy(List<Variable> from, List<Variable> to, boolean level, Site site) {
    boolean alike =
        level
            && from.size() == to.size()
            && IntStream.range(0, to.size())
                .allMatch(
                    i ->
                        from.get(i).type().equals(to.get(i).type())
                            && !to.get(i).type().equals(DataType.UNKNOWN));
    Supplier<Node> writer =
        () -> never ? circuit.wireAt(site).from(gate).fixed() : circuit.wireAt(site).from(gate);
    if (alike) {
      IntStream.range(0, to.size())
          .forEach(i -> circuit.copies().value(from.get(i), to.get(i), writer.get()));
    } else if (from.size() == 1 && to.size() <= MAX_PAIRS) {
      to.forEach(each -> circuit.copies().bytes(from.get(0), each, writer.get()));
    } else {
      from.forEach(each -> gate.from(each.read()));
      to.forEach(each -> each.write(gate));
    }
  }

  /** GSV gets the state of an object, and SSV sets it. */
  private void system() {
    String kind = word(0);
    String attribute = Circuit.key(word(2));
    long bits =
        ONE_NUMBER.matcher(attribute).matches()
            ? 32
            : attribute.endsWith("DATETIME")
                ? 7 * 32
                : attribute.endsWith("FAULTRECORD")
                    ? 11 * 32
                    : "CURRENTVALUE".equals(attribute) ? 64 : -1;
    Value operand = routine.target(operand(3), in);
    Value data = bits == 32 ? operand : span(operand, bits);
    boolean runs = kind.matches("(?i)Program|Task");
    List<String> names =
        runs && word(1).matches("(?i)THIS|")
            ? controller.thisOne(kind, routine.routines.program())
            : List.of(word(1));
    Value tag = isWord(operand(1)) ? Value.constant() : routine.value(operand(1), in);
    if ("GSV".equals(name)) {
      names.forEach(each -> gate.from(controller.object(kind, each).read()));
      routine.write(data, tag.into(gate));
      return;
    }
    routine.write(tag, data.into(gate));
    names.forEach(each -> controller.set(kind, each, gate));
    if (!runs
        && !kind.matches(
            "(?i)WallClockTime|FaultLog|Message|Axis|TimeSynchronize|SerialPort|DF1")) {
      circuit.governAll(
          circuit.wire(
              gate,
              circuit.guess(
                  "the SSV of " + Labels.excerpt(kind) + " is taken to affect every output")));
    }
  }

  /** A message may write the tags that its settings name, with values from another device. */
  private void message() {
    use('b', 0);
    Node gap =
        circuit.remark(
            Remark.Kind.GAP,
            circuit.site() + ": what the MSG brings from another device is not followed");
    List<Markup> settings =
        routine.routines.instance().isPresent()
            ? List.of()
            : routine.routines.tags.declared(word(0)).stream()
                .flatMap(tag -> tag.all("Data", "MessageParameters").stream())
                .toList();
    if (settings.isEmpty()) {
      circuit.governAll(gap);
    }
    for (Markup each : settings) {
      boolean sends =
          each.get("MessageType").contains("Write") || each.get("MessageType").contains("Generic");
      for (String tag :
          List.of(sends ? "" : each.get("LocalElement"), each.get("DestinationTag"))) {
        routine.write(span(routine.target(routine.operand(tag), in), -1), circuit.wire(gate, gap));
      }
      if (sends && each.get("ConnectionPath").matches("(?i)THIS|")) {
        circuit.governAll(gap);
      }
    }
  }

  private Node subroutine() {
    routine.forgetFlags();
    if (never) {
      return in;
    }
    L5xRoutine called = routine.routines.call(word(0), gate);
    ("FOR".equals(name) ? gate : routine.breaks).from(called.breaks);
    if ("FOR".equals(name)) {
      IntStream.range(2, operands.size()).forEach(i -> use('r', i));
      use('b', 1);
    } else if (operands.size() > 2) {
      long inputs =
          routine
              .constant(operand(1))
              .orElseThrow(
                  () ->
                      circuit.refusal(
                          circuit.site().toString(),
                          "the JSR does not say how many inputs it passes; export the project again"));
      called.passParameters(word(0));
      for (int i = 0; i < operands.size() - 2; i++) {
        if (i < inputs) {
          called.input(i).from(routine.read(operand(i + 2), circuit.wire(), in));
        } else {
          routine.write(
              routine.target(operand(i + 2), in),
              circuit.wire(gate, called.returned((int) (i - inputs))));
        }
      }
    }
    return in;
  }

  /** The first operand is the instance, and the rest are the required parameters in their order. */
  private Node addOn(Markup addOn) {
    List<Markup> required =
        addOn.all("Parameters", "Parameter").stream()
            .filter(each -> each.is("Required") || "InOut".equals(each.get("Usage")))
            .toList();
    boolean fits = required.size() == operands.size() - 1;
    if (L5xAddOn.isHidden(addOn)) {
      return unread(
          L5xAddOn.hidden(addOn),
          i -> i == 0 || !fits || !"Input".equals(required.get(i - 1).get("Usage")));
    } else if (!fits || !(operand(0) instanceof Expr.Access)) {
      throw circuit.refusal(
          circuit.site().toString(),
          "Add-On Instruction "
              + addOn.get("Name")
              + " needs an instance and "
              + Labels.count(required.size(), "parameter")
              + "; verify the routine, and export it again");
    }
    return new L5xAddOn(routine, addOn).run(operands, required, in, gate, never);
  }

  private Node unread(String why, IntPredicate writes) {
    Node unread = circuit.unread(why).from(gate);
    routine.setsFlags(unread, false);
    for (int i = 0; i < operands.size(); i++) {
      Value value = routine.value(operand(i), in);
      routine.mayUse(
          word(i).endsWith("]") && writes.test(i) ? span(value, -1) : value,
          writes.test(i),
          unread);
    }
    return unread;
  }
}
