package org.divcase.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes random PLC programs, each both as source and as code that runs one scan. It shares nothing
 * with the readers. The variables are the bits I0 to I9, Q0 to Q9 and M0 to M9, the words W0 to W2,
 * and the words A[0] to A[3].
 */
final class RandomPrograms {
  private static final int NEXT = 0;
  private static final int EXIT = 1;
  private static final int RETURN = 2;

  private final SplittableRandom random;
  private int id;

  /** The values of all variables. */
  static final class Memory extends HashMap<String, Integer> {
    int of(String name) {
      return getOrDefault(name, 0);
    }
  }

  /** Source, and what it gives or how it ends when it runs. */
  record Code(String text, ToIntFunction<Memory> run) {
    int on(Memory memory) {
      return run.applyAsInt(memory);
    }
  }

  private record Place(Code value, BiConsumer<Memory, Integer> set) {
    String text() {
      return value.text();
    }
  }

  RandomPrograms(long seed) {
    random = new SplittableRandom(seed);
  }

  private static int truth(boolean value) {
    return value ? 1 : 0;
  }

  private static Code doing(String text, Consumer<Memory> work) {
    return new Code(
        text,
        m -> {
          work.accept(m);
          return NEXT;
        });
  }

  private static Place named(String name) {
    return new Place(new Code(name, m -> m.of(name)), (m, value) -> m.put(name, value));
  }

  /** One of these kinds of bit, where W is a bit of a word. */
  private Place bit(String kinds) {
    char kind = kinds.charAt(random.nextInt(kinds.length()));
    if (kind != 'W') {
      return named("" + kind + random.nextInt(kind == 'I' ? 10 : 5));
    }
    Place word = word();
    int bit = random.nextInt(3);
    return new Place(
        new Code(
            word.text() + (random.nextBoolean() ? "." : ".0") + bit,
            m -> word.value().on(m) >> bit & 1),
        (m, value) -> word.set().accept(m, word.value().on(m) & ~(1 << bit) | value << bit));
  }

  private Place word() {
    int kind = random.nextInt(8);
    if (kind > 0) {
      return named(kind < 5 ? "W" + random.nextInt(3) : "A[" + random.nextInt(4) + "]");
    }
    return new Place(
        new Code("A[W0 AND 3]", m -> m.of("A[" + (m.of("W0") & 3) + "]")),
        (m, value) -> m.put("A[" + (m.of("W0") & 3) + "]", value));
  }

  private Code condition(int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(9);
    if (kind < 4) {
      return bit("IIIIMQW").value();
    } else if (kind == 4) {
      Code word = word().value();
      int mask = 1 + random.nextInt(7);
      return new Code(
          "((" + word.text() + " AND " + mask + ") <> 0)", m -> truth((word.on(m) & mask) != 0));
    }
    Code a = condition(depth - 1);
    Code b = condition(depth - 1);
    return switch (kind) {
      case 5 -> new Code("NOT " + a.text(), m -> 1 - a.on(m));
      case 6 -> new Code("(" + a.text() + " and " + b.text() + ")", m -> a.on(m) & b.on(m));
      case 7 -> new Code("(" + a.text() + " OR (* or *) " + b.text() + ")", m -> a.on(m) | b.on(m));
      default -> new Code("(" + a.text() + " XOR " + b.text() + ")", m -> a.on(m) ^ b.on(m));
    };
  }

  /**
   * Structured text. Outside Logix it uses the pointer P, the block Latch and the function Either.
   */
  Code text(boolean logix, int count, int depth, boolean inLoop) {
    List<Code> all = Stream.generate(() -> statement(logix, depth, inLoop)).limit(count).toList();
    return new Code(
        all.stream().map(Code::text).collect(Collectors.joining("\n")),
        m -> {
          int end = NEXT;
          for (int i = 0; i < all.size() && end == NEXT; i++) {
            end = all.get(i).on(m);
          }
          return end;
        });
  }

  private Code statement(boolean logix, int depth, boolean inLoop) {
    Code test = condition(2);
    Place bit = bit("MQQW");
    Place word = word();
    Place plain = bit("MQ");
    int kind = random.nextInt(depth == 0 ? 10 : 14);
    if (kind >= 10) {
      return compound(kind, logix, depth, inLoop);
    } else if (kind == 0) {
      Code from = word().value();
      return doing(word.text() + " := " + from.text() + ";", m -> word.set().accept(m, from.on(m)));
    } else if (kind == 1) {
      return doing(
          word.text() + " := " + word.text() + " + 1;",
          m -> word.set().accept(m, word.value().on(m) + 1));
    } else if (kind == 2) {
      String leave = inLoop ? "EXIT" : logix ? "TND()" : "RETURN";
      return new Code(
          "IF " + test.text() + " THEN " + leave + "; END_IF;",
          m -> test.on(m) * (inLoop ? EXIT : RETURN));
    } else if (kind == 3 && logix) {
      Code copy = copy();
      return new Code(copy.text() + ";", copy.run());
    } else if (kind == 3) {
      int target = random.nextInt(5);
      return random.nextBoolean()
          ? doing("P := ADR(M" + target + ");", m -> m.put("P", target))
          : doing("P^ := " + test.text() + ";", m -> m.put("M" + m.of("P"), test.on(m)));
    } else if (kind == 4 && !logix) {
      return doing(
          "Latch(Cause := " + test.text() + ", Target := " + plain.text() + ");",
          m -> plain.set().accept(m, plain.value().on(m) | test.on(m)));
    } else if (kind == 5 && !logix) {
      Code other = condition(1);
      return doing(
          bit.text() + " := Either(" + test.text() + ", " + other.text() + ");",
          m -> bit.set().accept(m, test.on(m) | other.on(m)));
    }
    return doing(bit.text() + " := " + test.text() + ";", m -> bit.set().accept(m, test.on(m)));
  }

  private Code compound(int kind, boolean logix, int depth, boolean inLoop) {
    Code test = condition(1);
    Code second = condition(1);
    Code a = text(logix, 1 + random.nextInt(3), depth - 1, inLoop || kind == 13);
    Code b = text(logix, 1, depth - 1, inLoop);
    Code word = word().value();
    return switch (kind) {
      case 10 ->
          new Code(
              "IF " + test.text() + " THEN " + a.text() + " ELSE " + b.text() + " END_IF;",
              m -> test.on(m) == 1 ? a.on(m) : b.on(m));
      case 11 ->
          new Code(
              "if "
                  + test.text()
                  + " then "
                  + a.text()
                  + " elsif "
                  + second.text()
                  + " then "
                  + b.text()
                  + " end_if;",
              m -> test.on(m) == 1 ? a.on(m) : second.on(m) == 1 ? b.on(m) : NEXT);
      case 12 ->
          new Code(
              "CASE " + word.text() + " OF 0, 2..3: " + a.text() + " 1: " + b.text() + " END_CASE;",
              m -> word.on(m) == 1 ? b.on(m) : word.on(m) >= 0 && word.on(m) < 4 ? a.on(m) : NEXT);
      default ->
          new Code(
              "FOR K" + depth + " := 1 TO 3 DO " + a.text() + " END_FOR;",
              m -> {
                int end = NEXT;
                for (int round = 0; round < 3 && end == NEXT; round++) {
                  end = a.on(m);
                }
                return end == EXIT ? NEXT : end;
              });
    };
  }

  private Code copy() {
    int from = random.nextInt(2);
    int to = 2 + random.nextInt(2);
    return doing(
        "COP(A[" + from + "],A[" + to + "],2)",
        m ->
            IntStream.range(0, 4 - to)
                .forEach(i -> m.put("A[" + (to + i) + "]", m.of("A[" + (from + i) + "]"))));
  }

  /** Logix rungs. Each step reads the rung's condition from the memory, and leaves it there. */
  Code rungs(int count, Code subroutine) {
    List<Code> rungs = Stream.generate(() -> series(2, subroutine)).limit(count).toList();
    int label = count - 1 - random.nextInt(2);
    return new Code(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    (i == label ? "LBL(On)" : "")
                        + rungs.get(i).text().replace(i < label ? "#" : "JMP(On)", "NOP()")
                        + ";")
            .collect(Collectors.joining()),
        m -> {
          for (int i = 0; i < count; i++) {
            m.put("power", 1);
            m.put("may jump", truth(i < label));
            int end = rungs.get(i).on(m);
            i = end == RETURN ? count : end == EXIT ? label - 1 : i;
          }
          return NEXT;
        });
  }

  private Code series(int depth, Code subroutine) {
    List<Code> steps =
        IntStream.range(0, 2 + random.nextInt(2))
            .mapToObj(i -> i == 0 ? contact() : step(depth, subroutine))
            .toList();
    return new Code(
        steps.stream().map(Code::text).collect(Collectors.joining()),
        m -> {
          int end = NEXT;
          for (int i = 0; i < steps.size() && end == NEXT; i++) {
            end = steps.get(i).on(m);
          }
          return end;
        });
  }

  private Code contact() {
    Code bit = bit("IIIMQW").value();
    int negated = random.nextInt(2);
    return doing(
        (negated == 1 ? "XIO(" : "XIC(") + bit.text() + ")",
        m -> m.put("power", m.of("power") & (bit.on(m) ^ negated)));
  }

  private static Code powered(String text, Consumer<Memory> work) {
    return doing(text, m -> Optional.of(m).filter(each -> each.of("power") == 1).ifPresent(work));
  }

  private Code step(int depth, Code subroutine) {
    Place bit = bit("MQQW");
    Place word = word();
    Code from = word().value();
    Code copy = copy();
    return switch (random.nextInt(depth == 0 ? 14 : 17)) {
      case 0 -> powered("OTL(" + bit.text() + ")", m -> bit.set().accept(m, 1));
      case 1 -> powered("OTU(" + bit.text() + ")", m -> bit.set().accept(m, 0));
      case 2 ->
          powered(
              "MOV(" + from.text() + "," + word.text() + ")",
              m -> word.set().accept(m, m.merge("result", from.on(m), (old, now) -> now)));
      case 3 ->
          powered(
              "ADD(" + from.text() + ",1," + word.text() + ")",
              m -> word.set().accept(m, m.merge("result", from.on(m) + 1, (old, now) -> now)));
      case 4 -> powered(copy.text(), copy::on);
      case 5 ->
          powered(
              "MEQ(" + from.text() + ",5,1)", m -> m.put("power", truth((from.on(m) & 5) == 1)));
      case 6 -> powered("XIC(S:Z)", m -> m.put("power", truth(m.of("result") == 0)));
      case 7 -> new Code("JMP(On)", m -> m.of("power") * m.of("may jump") * EXIT);
      case 8 ->
          random.nextBoolean()
              ? new Code("TND()", m -> m.of("power") * RETURN)
              : powered("AFI()", m -> m.put("power", 0));
      case 9 ->
          subroutine.text().isEmpty()
              ? contact()
              : powered(
                  "JSR(Sub,0)",
                  m -> {
                    int mayJump = m.of("may jump");
                    subroutine.on(m);
                    m.putAll(Map.of("power", 1, "may jump", mayJump));
                  });
      case 14, 15, 16 -> branch(series(depth - 1, subroutine), series(depth - 1, subroutine));
      default -> doing("OTE(" + bit.text() + ")", m -> bit.set().accept(m, m.of("power")));
    };
  }

  private static Code branch(Code one, Code other) {
    return new Code(
        "[" + one.text() + "," + other.text() + "]",
        m -> {
          int before = m.of("power");
          int end = one.on(m);
          int after = m.put("power", before);
          end = end == NEXT ? other.on(m) : end;
          m.put("power", after | m.of("power"));
          return end;
        });
  }

  /**
   * A diagram of two-input blocks, or in {@code ladder} of contacts, in PLCopen's or Logix's XML.
   */
  Code diagram(boolean logix, boolean ladder) {
    StringBuilder xml = new StringBuilder(ladder ? "<leftPowerRail localId='0'/>" : "");
    List<Consumer<Memory>> order = new ArrayList<>(List.of(m -> m.put("0", 1)));
    List<String> wires = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      String own = "" + ++id;
      int kind = wires.size() < 2 ? 0 : random.nextInt(5);
      String a = kind == 0 ? "0" : wires.get(wires.size() - 1 - random.nextInt(2));
      String b = kind == 0 ? "0" : wires.get(random.nextInt(wires.size()));
      Place bit = bit(kind < 3 ? "IIIMQ" : "MQQ");
      String type = List.of("AND", "OR", "XOR").get(random.nextInt(3));
      if (kind >= 3) {
        order.add(m -> bit.set().accept(m, m.of(a)));
        xml.append(
            logix
                ? Plc.fill(
                    "<ORef ID='%s' Operand='%s'/><Wire FromID='%s' ToID='%1$s'/>",
                    own, bit.text(), a)
                : Plc.fill(
                    (ladder
                        ? "<coil localId='%s'>%s<variable>%s</variable></coil>"
                        : "<outVariable localId='%s'>%s<expression>%s</expression></outVariable>"),
                    own,
                    Plc.wires(a + ".OUT"),
                    bit.text()));
        continue;
      } else if (ladder) {
        order.add(m -> m.put(own, (m.of(a) | m.of(b)) & bit.value().on(m)));
        xml.append(
            Plc.fill(
                "<contact localId='%s'>%s<variable>%s</variable></contact>",
                own, Plc.wires(a, b), bit.text()));
      } else if (kind == 0) {
        order.add(m -> m.put(own, bit.value().on(m)));
        xml.append(
            Plc.fill(
                (logix
                    ? "<IRef ID='%s' Operand='%s'/>"
                    : "<inVariable localId='%s'><expression>%s</expression></inVariable>"),
                own,
                bit.text()));
      } else {
        order.add(
            m ->
                m.put(
                    own,
                    "AND".equals(type)
                        ? m.of(a) & m.of(b)
                        : "OR".equals(type) ? m.of(a) | m.of(b) : m.of(a) ^ m.of(b)));
        xml.append(
            logix
                ? Plc.fill(
                    "<Block ID='%s' Type='B%s' Operand='B%1$s'/><Wire FromID='%s' ToID='%1$s' ToParam='In1'/><Wire FromID='%s' ToID='%1$s' ToParam='In2'/>",
                    own, type, a, b)
                : Plc.fill(
                    "<block localId='%s' typeName='%s2_BOOL'><inputVariables><variable formalParameter='IN1'>%s</variable><variable formalParameter='IN2'>%s</variable></inputVariables></block>",
                    own, type, Plc.wires(a + ".OUT"), Plc.wires(b + ".OUT")));
      }
      wires.add(own);
    }
    return doing(xml.toString(), m -> order.forEach(step -> step.accept(m)));
  }

  /** How a chart is written: a step from its number and action, and a transition. */
  record Notation(String step, String transition) {}

  /** A chart of five steps, of which the first transition that holds leaves the active one. */
  Code chart(Notation notation) {
    StringBuilder source = new StringBuilder();
    List<Code> actions = new ArrayList<>();
    List<Code> transitions = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      Place bit = bit("QQM");
      Code value = bit("IIM").value();
      actions.add(doing("", m -> bit.set().accept(m, value.on(m))));
      source.append(Plc.fill(notation.step(), i, bit.text() + " := " + value.text() + ";"));
    }
    for (int i = 0; i < 6; i++) {
      int from = random.nextInt(1 + i % 5);
      int to = random.nextInt(4) == 0 ? random.nextInt(5) : (from + 1) % 5;
      Code test = bit("IIIM").value();
      transitions.add(new Code("", m -> m.of("step") == from && test.on(m) == 1 ? to : -1));
      source.append(Plc.fill(notation.transition(), i, from, to, test.text()));
    }
    return doing(
        source.toString(),
        m -> {
          actions.get(m.of("step")).on(m);
          m.put(
              "step",
              transitions.stream()
                  .mapToInt(each -> each.on(m))
                  .filter(to -> to >= 0)
                  .findFirst()
                  .orElse(m.of("step")));
        });
  }
}
