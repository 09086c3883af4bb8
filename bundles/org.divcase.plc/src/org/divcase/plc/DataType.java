package org.divcase.plc;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** What a variable holds, as far as that says which memory its parts take up. */
public sealed interface DataType {
  DataType UNKNOWN = new Opaque("", 0);
  DataType BIT = new Simple("BOOL", 1);

  /** Its size in bits, with or without padding between members; 0 where that is not known. */
  long bits(boolean padded);

  /** The multiple of bits at which padding would put it. */
  long alignment();

  /** Where a part starts in bits, with or without padding; negative where that is not known. */
  default long offset(String step, boolean padded) {
    return -1;
  }

  /** Whether it is a pointer or has one among its parts. */
  default boolean holdsPointers() {
    return false;
  }

  /** The number of the bit that a step such as "03" names; negative where it names none. */
  static int bit(String step) {
    return !step.isEmpty() && step.length() < 9 && step.chars().allMatch(c -> c >= '0' && c <= '9')
        ? Integer.parseInt(step)
        : -1;
  }

  /** A number, a truth value or a string of bits. */
  record Simple(String name, int size) implements DataType {
    /** Whether a copy to another whole number keeps each bit in its place. */
    boolean isWholeNumber() {
      return name.endsWith("INT") || isBitString();
    }

    boolean isBitString() {
      return name.endsWith("BYTE") || name.endsWith("WORD");
    }

    @Override
    public long bits(boolean padded) {
      return size;
    }

    @Override
    public long alignment() {
      return size;
    }

    @Override
    public long offset(String step, boolean padded) {
      return bit(step);
    }
  }

  /** A type whose members the project does not list, such as a timer. Its size may be 0. */
  record Opaque(String name, int size) implements DataType {
    @Override
    public long bits(boolean padded) {
      return size;
    }

    @Override
    public long alignment() {
      return 32;
    }
  }

  /** The indices of one dimension. */
  record Range(long first, long count) {}

  /** An array, which has no ranges where its bounds are not known. */
  record Array(List<Range> ranges, DataType element) implements DataType {
    private static final long MOST = 1L << 40;

    /** How many elements it has; 0 where that is not known. */
    public long count() {
      double count = ranges.isEmpty() ? 0 : 1;
      for (Range range : ranges) {
        count *= Math.max(0, range.count());
      }
      return count > MOST ? 0 : (long) count;
    }

    /** The step, such as "[2,0]", to the element at this position in memory. */
    public String step(long position) {
      Deque<String> indices = new ArrayDeque<>();
      long rest = position;
      for (int i = ranges.size() - 1; i >= 0; i--) {
        indices.push(Long.toString(ranges.get(i).first() + rest % ranges.get(i).count()));
        rest /= ranges.get(i).count();
      }
      return "[" + String.join(",", indices) + "]";
    }

    /** Negative where the array has no such element. */
    long position(String step) {
      String[] indices = step.substring(1, step.length() - 1).split(",");
      long position = indices.length == ranges.size() ? 0 : -1;
      for (int i = 0; i < indices.length && position >= 0; i++) {
        Range range = ranges.get(i);
        long index = Long.parseLong(indices[i]) - range.first();
        position = index < 0 || index >= range.count() ? -1 : position * range.count() + index;
      }
      return position;
    }

    @Override
    public long bits(boolean padded) {
      double bits = (double) count() * element.bits(padded);
      return bits > MOST ? 0 : (long) bits;
    }

    @Override
    public long alignment() {
      return element.alignment();
    }

    @Override
    public long offset(String step, boolean padded) {
      return bits(padded) == 0 ? -1 : position(step) * element.bits(padded);
    }

    @Override
    public boolean holdsPointers() {
      return element.holdsPointers();
    }
  }

  /** A variable that leads to another. Its target's type is looked up late, as it may hold this. */
  record Pointer(Kind kind, Supplier<DataType> target) implements DataType {
    /** How it is followed. */
    public enum Kind {
      /** Where the logic says so. */
      POINTER,
      /** Whenever it is used. */
      REFERENCE,
      /** When one of its methods or properties is used. */
      INTERFACE
    }

    @Override
    public long bits(boolean padded) {
      return padded ? 64 : 32;
    }

    @Override
    public long alignment() {
      return 64;
    }

    @Override
    public boolean holdsPointers() {
      return true;
    }
  }

  /**
   * A member of a structure.
   *
   * @param find gives the member of a whole: one that it makes, or a variable that is elsewhere
   */
  record Field(String name, DataType type, UnaryOperator<Variable> find) {
    /** A member that has memory of its own in the structure. */
    public Field(String name, DataType type) {
      this(name, type, whole -> whole.own(name, type));
    }
  }

  /** A type with named members. */
  final class Struct implements DataType {
    /** How its members lie in memory. */
    public enum Layout {
      /** In order, and perhaps padded: that is a setting of the compiler. */
      IN_ORDER,
      /** In order, with structures and arrays padded to 32 bits, as in Logix. */
      PADDED,
      /** Over each other. */
      UNION,
      /** Together, in an order that is not known. */
      UNORDERED,
      /** Apart, as the variables of a program or block are. */
      APART
    }

    private final String name;
    private final Layout layout;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Map<String, long[]> offsets = new HashMap<>();
    private final long[] ends = new long[2];
    private long alignment;
    private boolean sized;
    private boolean pointers;
    private boolean open;

    public Struct(String name, Layout layout) {
      this.name = name;
      this.layout = layout;
      alignment = layout == Layout.PADDED ? 32 : 8;
      sized = layout != Layout.UNORDERED && layout != Layout.APART;
    }

    /** Adds a member after the others. */
    public void add(Field field) {
      addOverlay(field);
      DataType type = field.type();
      pointers = pointers || type.holdsPointers();
      long align =
          layout == Layout.PADDED && type instanceof Array
              ? Math.max(32, type.alignment())
              : type.alignment();
      alignment = Math.max(alignment, align);
      long[] start = {0, 0};
      if (layout != Layout.UNION) {
        start[1] = roundUp(ends[1], align);
        start[0] = layout == Layout.PADDED ? start[1] : ends[0];
      }
      if (sized || layout == Layout.UNION) {
        offsets.put(Circuit.key(field.name()), start);
      }
      sized = sized && type.bits(true) > 0;
      ends[0] = Math.max(ends[0], start[0] + type.bits(false));
      ends[1] = Math.max(ends[1], start[1] + type.bits(true));
      if (layout == Layout.PADDED && type instanceof Array) {
        Arrays.fill(ends, roundUp(ends[1], 32));
      }
    }

    /** Adds a member that takes up no memory of its own. */
    public void addOverlay(Field field) {
      fields.put(Circuit.key(field.name()), field);
    }

    /** Says that it may have more members than are listed. */
    public void leaveOpen() {
      open = true;
      sized = false;
    }

    private static long roundUp(long bits, long multiple) {
      return (bits + multiple - 1) / multiple * multiple;
    }

    public String name() {
      return name;
    }

    public Layout layout() {
      return layout;
    }

    public boolean isOpen() {
      return open;
    }

    public Optional<Field> field(String member) {
      return Optional.ofNullable(fields.get(Circuit.key(member)));
    }

    public Collection<Field> fields() {
      return fields.values();
    }

    @Override
    public long bits(boolean padded) {
      return !sized ? 0 : padded || layout == Layout.PADDED ? roundUp(ends[1], alignment) : ends[0];
    }

    @Override
    public long alignment() {
      return alignment;
    }

    @Override
    public long offset(String step, boolean padded) {
      long[] start = offsets.get(Circuit.key(step));
      return start == null ? -1 : start[padded ? 1 : 0];
    }

    @Override
    public boolean holdsPointers() {
      return pointers;
    }
  }
}
