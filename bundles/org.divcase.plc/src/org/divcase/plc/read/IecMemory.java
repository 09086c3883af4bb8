package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.DataType;
import org.divcase.plc.Remark;
import org.divcase.plc.Variable;

/** The input, output and memory areas of IEC 61131-3, as the controller's maker lays them out. */
final class IecMemory {
  /** What the number in an address such as %MW10 counts. */
  enum Addressing {
    /** Bytes, as in TwinCAT. */
    BYTES,
    /** Words as a rule, but bytes on some targets, as in CODESYS. */
    EITHER,
    /** Each size has a table of its own, as in Beremiz and OpenPLC. */
    APART,
    /** The maker is not known. */
    UNKNOWN
  }

  private static final Pattern ADDRESS =
      Pattern.compile(
          "%([IQM])([XBWDL])((?:\\d{1,9}\\.)*?)(\\d{1,9})(?:(?<=[X.]\\d{1,9})\\.(\\d{1,9}))?");

  private final Circuit circuit;
  private final Addressing addressing;
  private final Map<List<Object>, Variable> known = new HashMap<>();
  private final Map<String, List<Variable>> located = new HashMap<>();
  private final Map<String, List<Spot>> byBytes = new LinkedHashMap<>();

  /** Where a variable starts, if addresses count bytes. */
  private record Spot(Variable variable, long start, long bits, boolean sure) {}

  IecMemory(Circuit circuit, Addressing addressing) {
    this.circuit = circuit;
    this.addressing = addressing;
  }

  static Variable.Role role(String address) {
    String area = Circuit.key(address);
    return area.startsWith("%I")
        ? Variable.Role.INPUT
        : area.startsWith("%Q") ? Variable.Role.OUTPUT : Variable.Role.INTERNAL;
  }

  /** Whether the address says where the variable is, and not only in which area. */
  static boolean isWhole(String address) {
    return !address.isEmpty() && !address.endsWith("*");
  }

  /** The variable of this type at the address. Those of one size and address are one. */
  Variable at(String written, DataType declared) {
    return known.computeIfAbsent(List.of(written, declared), key -> find(written, declared));
  }

  private Variable find(String written, DataType declared) {
    String address =
        Circuit.key(written)
            .replaceFirst("^(%[IQM])(?=\\d)", "$1X")
            .replaceAll("(?<!\\d)0+(?=\\d)", "");
    List<Variable> here = located.computeIfAbsent(address, key -> new ArrayList<>(1));
    int unit = address.length() < 3 ? -1 : "XBWDL".indexOf(address.charAt(2));
    int width = unit <= 0 ? 1 : 4 << unit;
    boolean plain = declared.equals(DataType.UNKNOWN);
    DataType type =
        unit == 0 && (plain || declared instanceof DataType.Simple)
            ? DataType.BIT
            : plain && unit > 0
                ? new DataType.Simple(
                    List.of("BYTE", "WORD", "DWORD", "LWORD").get(unit - 1), width)
                : declared;
    for (Variable there : here) {
      if (there.type().equals(type)
          || type instanceof DataType.Simple one
              && there.type() instanceof DataType.Simple other
              && one.size() == other.size()) {
        return there;
      }
    }
    Variable variable = circuit.variable(address, type).as(role(address));
    here.add(variable);
    place(variable, address, width);
    return variable;
  }

  private void place(Variable variable, String address, int width) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      circuit.remarkOnAll(
          Remark.Kind.GAP, "the address " + Labels.excerpt(address) + " is not understood");
      return;
    }
    long number = Long.parseLong(parts.group(4));
    boolean bit = parts.group(5) != null;
    if (addressing == Addressing.APART || bit && width > 1) {
      circuit.overlaps().place(variable, address, 0, 0, true);
      return;
    }
    String area = parts.group(1) + parts.group(3);
    long inBytes = bit ? number * 8 + Long.parseLong(parts.group(5)) : number * Math.min(8, width);
    long inWords = width == 1 ? inBytes : number * width;
    boolean sure = addressing != Addressing.UNKNOWN;
    if (addressing == Addressing.BYTES) {
      circuit.overlaps().place(variable, area, inBytes, 0, true);
    } else {
      circuit.overlaps().place(variable, area, inWords, 0, sure);
      byBytes
          .computeIfAbsent(area, key -> new ArrayList<>())
          .add(new Spot(variable, inBytes, width, sure && inBytes == inWords));
    }
  }

  /**
   * Where addresses may count either, lays an area out by bytes as well, unless two words of one
   * size would then straddle each other.
   */
  void finish() {
    byBytes.forEach(
        (area, spots) -> {
          Map<Long, Long> last = new HashMap<>();
          boolean straddling = false;
          for (Spot spot : spots.stream().sorted(Comparator.comparingLong(Spot::start)).toList()) {
            long before = last.getOrDefault(spot.bits(), spot.start());
            straddling |= before < spot.start() && spot.start() < before + spot.bits();
            last.put(spot.bits(), spot.start());
          }
          for (Spot spot : straddling ? List.<Spot>of() : spots) {
            circuit.overlaps().place(spot.variable(), List.of(area), spot.start(), 0, spot.sure());
          }
        });
  }
}
