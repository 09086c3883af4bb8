package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.DataType;
import org.divcase.plc.Remark;
import org.divcase.plc.Variable;
import org.divcase.plc.text.Declaration;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.Source;
import org.divcase.plc.text.TypeName;
import org.divcase.plc.text.Unit;
import org.eclipse.jdt.annotation.Nullable;

/** The types and constants of a project of IEC 61131-3, and the variables that it declares. */
final class IecTypes {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_ELEMENTS = 4096;
  private static final Map<String, Integer> SIZES = new HashMap<>();

  static {
    Map.of(
            1, "BIT",
            8, "BOOL BYTE SINT USINT CHAR",
            16, "WORD INT UINT WCHAR",
            32, "DWORD DINT UDINT REAL TIME DATE TOD DT TIME_OF_DAY DATE_AND_TIME",
            64, "LWORD LINT ULINT LREAL LTIME LDATE LTOD LDT")
        .forEach((bits, names) -> Stream.of(names.split(" ")).forEach(n -> SIZES.put(n, bits)));
  }

  private final Circuit circuit;
  private final IecProject project;
  private final IecMemory memory;
  private final Map<String, TypeName> declared = new HashMap<>();
  private final Map<String, OptionalLong> enumerated = new HashMap<>();
  private final Map<String, String> configured = new LinkedHashMap<>();
  private final Set<String> usedAddresses = new HashSet<>();
  private final Map<Object, DataType> resolved = new HashMap<>();
  private final Map<DataType, Unit> units = new IdentityHashMap<>();
  private final Set<DataType> locating = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> open = new HashSet<>();
  private int constants;

  IecTypes(Circuit circuit, IecProject project, Source source, IecMemory memory) {
    this.circuit = circuit;
    this.project = project;
    this.memory = memory;
    source.types().forEach(type -> declared.put(Circuit.key(type.name()), type.type()));
    Stream.of(
            source.types().stream(),
            source.globals().values().stream().flatMap(List::stream),
            source.units().stream().flatMap(unit -> unit.variables().stream()))
        .flatMap(Function.identity())
        .forEach(this::note);
  }

  private void note(Declaration each) {
    if (each.section() == Declaration.Section.CONFIG && !each.address().isEmpty()) {
      configured.put(Circuit.key(each.name()), each.address());
    } else if (each.type() instanceof TypeName.EnumOf values) {
      OptionalLong next = OptionalLong.of(0);
      for (Expr.Argument value : values.values()) {
        String name = value.name();
        if (name.isEmpty() && value.value() instanceof Expr.Access plain) {
          name = plain.root();
        } else {
          next =
              value.value() instanceof Expr.Literal given ? given.number() : OptionalLong.empty();
        }
        enumerated.put(Circuit.key(each.name() + "." + name), next);
        enumerated.merge(Circuit.key(name), next, (a, b) -> a.equals(b) ? a : OptionalLong.empty());
        next = next.stream().map(number -> number + 1).findFirst();
      }
    }
  }

  /** Whether the name is a value of an enumeration. */
  boolean enumerates(Expr.Access name) {
    return !enumerated.isEmpty()
        && name.steps().size() < 2
        && enumerated.containsKey(Circuit.key(name.text()));
  }

  /** The value of a constant or an enumerated name, in the unit or else in the project. */
  OptionalLong constant(Expr.Access name, Optional<Declaration> local, Scope scope) {
    Optional<Declaration> found = local.or(() -> project.declaration(name));
    if (found.isEmpty()) {
      return enumerates(name) ? enumerated.get(Circuit.key(name.text())) : OptionalLong.empty();
    }
    Declaration known = found.get();
    if (!known.constant()
        || known.section() == Declaration.Section.INPUT
        || known.section() == Declaration.Section.IN_OUT
        || local.isPresent() && !name.steps().isEmpty()
        || constants > 8) {
      return OptionalLong.empty();
    }
    constants++;
    OptionalLong value = scope.constant(known.initial());
    constants--;
    return value;
  }

  /** The unit that a variable of this type is an instance of. */
  Optional<Unit> unit(DataType type) {
    return Optional.ofNullable(units.get(type));
  }

  DataType of(TypeName name, Unit within) {
    if (name instanceof TypeName.ArrayOf array) {
      List<DataType.Range> ranges = new ArrayList<>();
      Scope scope = project.declarations(within);
      for (int i = 0; i + 1 < array.bounds().size(); i += 2) {
        OptionalLong low = scope.constant(array.bounds().get(i));
        OptionalLong high = scope.constant(array.bounds().get(i + 1));
        if (low.isPresent() && high.isPresent()) {
          ranges.add(new DataType.Range(low.getAsLong(), high.getAsLong() - low.getAsLong() + 1));
        }
      }
      return new DataType.Array(
          2 * ranges.size() == array.bounds().size() ? ranges : List.of(),
          of(array.element(), within));
    } else if (name instanceof TypeName.PointerTo pointer) {
      return pointer(pointer.reference(), () -> of(pointer.target(), within));
    } else if (name instanceof TypeName.EnumOf values) {
      return new DataType.Simple("enumeration", SIZES.getOrDefault(Circuit.key(values.base()), 16));
    } else if (name instanceof TypeName.StructOf members) {
      return struct("#" + resolved.size() + members.hashCode(), members, within);
    }
    return named(((TypeName.Named) name).name());
  }

  private static DataType pointer(boolean reference, Supplier<DataType> target) {
    return new DataType.Pointer(
        reference ? DataType.Pointer.Kind.REFERENCE : DataType.Pointer.Kind.POINTER, target);
  }

  private DataType named(String name) {
    String key = Circuit.key(name);
    Integer size = SIZES.get(key.startsWith("SAFE") ? key.substring("SAFE".length()) : key);
    Optional<Unit> unit = project.unit(name);
    TypeName type = declared.get(key);
    if (name.isEmpty()) {
      return DataType.UNKNOWN;
    } else if (size != null) {
      return new DataType.Simple(key, size);
    } else if (type != null) {
      return once(
          key,
          () ->
              type instanceof TypeName.StructOf members
                  ? struct(name, members, IecProject.NOWHERE)
                  : of(type, IecProject.NOWHERE));
    } else if (unit.isPresent()) {
      return unit.get().kind() == Unit.Kind.INTERFACE
          ? new DataType.Pointer(
              DataType.Pointer.Kind.INTERFACE, () -> new DataType.Opaque(name, 0))
          : of(unit.get());
    } else if ("PVOID".equals(key)) {
      return pointer(false, () -> DataType.UNKNOWN);
    } else if (Words.isAny(key, "STRING", "WSTRING")) {
      return new DataType.Array(List.of(), new DataType.Simple("CHAR", 8));
    }
    return declared.containsKey(StandardBlocks.last(key))
        ? named(StandardBlocks.last(name))
        : new DataType.Opaque(name, 0);
  }

  private DataType once(Object key, Supplier<DataType> making) {
    DataType type = resolved.get(key);
    if (type == null) {
      if (!open.add(key) || open.size() > MAX_DEPTH) {
        open.clear();
        throw circuit.refusal(
            "type " + Labels.excerpt(key instanceof Unit unit ? unit.name() : key.toString()),
            "it holds itself, or is nested more than " + MAX_DEPTH + " deep; correct it");
      }
      type = making.get();
      open.remove(key);
      resolved.put(key, type);
    }
    return type;
  }

  private DataType struct(String name, TypeName.StructOf members, Unit within) {
    DataType.Struct struct =
        new DataType.Struct(
            name, members.union() ? DataType.Struct.Layout.UNION : DataType.Struct.Layout.IN_ORDER);
    inherit(struct, members.base());
    members.members().forEach(member -> add(struct, member, within));
    return struct;
  }

  private void inherit(DataType.Struct struct, String base) {
    if (named(base) instanceof DataType.Struct inherited) {
      inherited.fields().forEach(struct::add);
      if (locating.contains(inherited)) {
        locating.add(struct);
      }
      if (inherited.isOpen()) {
        struct.leaveOpen();
      }
    } else if (!base.isEmpty()) {
      struct.leaveOpen();
    }
  }

  /** The type of the unit's instances, or of the variables of one call of it. */
  DataType of(Unit unit) {
    return once(
        unit,
        () -> {
          DataType.Struct struct = new DataType.Struct(unit.name(), DataType.Struct.Layout.APART);
          units.put(struct, unit);
          inherit(struct, unit.base());
          if (IecProject.hasResult(unit)) {
            add(struct, new Declaration(unit.name(), unit.result()), unit);
          }
          if (!unit.kind().isPart()) {
            struct.add(new DataType.Field("ENO", DataType.BIT));
          }
          unit.variables().stream()
              .filter(each -> each.section().compareTo(Declaration.Section.EXTERNAL) < 0)
              .forEach(each -> add(struct, each, unit));
          if (unit.bodies().stream().anyMatch(Unit.Broken.class::isInstance)) {
            struct.leaveOpen();
          }
          return struct;
        });
  }

  private void add(DataType.Struct struct, Declaration member, Unit within) {
    DataType own = of(member.type(), within);
    DataType type = member.section() == Declaration.Section.IN_OUT ? pointer(true, () -> own) : own;
    if (!member.address().isEmpty() || locates(type)) {
      locating.add(struct);
    }
    struct.add(
        new DataType.Field(
            member.name(),
            type,
            whole ->
                declare(
                    member,
                    type,
                    whole,
                    () ->
                        member.section() == Declaration.Section.STATIC
                            ? circuit.global(within.name() + "." + member.name()).typed(type)
                            : whole.own(member.name(), type))));
  }

  private boolean locates(DataType type) {
    return type instanceof DataType.Array array
        ? locates(array.element())
        : locating.contains(type);
  }

  /** The variable that is declared: at its address if it has one, and else the one given. */
  Variable declare(
      Declaration member, DataType type, @Nullable Variable whole, Supplier<Variable> own) {
    if (member.address().isEmpty()) {
      return member.constant() && member.section().compareTo(Declaration.Section.IN_OUT) > 0
          ? own.get().as(Variable.Role.CONSTANT)
          : own.get();
    } else if (IecMemory.isWhole(member.address())) {
      return memory.at(member.address(), type).named(member.name());
    }
    String path = whole == null ? member.name() : whole.address() + "." + member.name();
    String key = Circuit.key(path);
    return configured.entrySet().stream()
        .filter(each -> each.getKey().equals(key) || each.getKey().endsWith("." + key))
        .peek(each -> usedAddresses.add(each.getKey()))
        .map(each -> memory.at(each.getValue(), type))
        .findFirst()
        .orElseGet(() -> own.get().as(IecMemory.role(member.address())))
        .named(path);
  }

  /** Makes the parts of the variable that have addresses, so that they count even if unnamed. */
  void locate(Variable variable) {
    if (!locates(variable.type())) {
      return;
    } else if (variable.type() instanceof DataType.Struct struct) {
      struct.fields().forEach(field -> locate(variable.member(field.name())));
    } else if (variable.type() instanceof DataType.Array array) {
      if (array.count() == 0 || array.count() > MAX_ELEMENTS) {
        circuit.remarkOnAll(
            Remark.Kind.GAP,
            "the inputs in the array " + variable.address() + " cannot be counted");
        return;
      }
      LongStream.range(0, array.count()).forEach(i -> locate(variable.member(array.step(i))));
    }
  }

  /** Remarks on each address that was given to a variable which was not found. */
  void finish() {
    configured.keySet().stream()
        .filter(path -> !usedAddresses.contains(path))
        .forEach(
            path ->
                circuit.remarkOnAll(
                    Remark.Kind.GAP,
                    "an address is given to " + Labels.excerpt(path) + ", which is not found"));
  }
}
