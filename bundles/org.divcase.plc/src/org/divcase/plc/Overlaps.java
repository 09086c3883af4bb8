package org.divcase.plc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Variables that lie over each other: at addresses of one area, or in a union. */
public final class Overlaps {
  private static final long ENDLESS = Long.MAX_VALUE / 4;
  private static final int MAX_ELEMENTS = 512;

  private final Map<Object, List<Extent>> areas = new LinkedHashMap<>();

  /** The bits that a variable may take up. */
  private record Extent(
      Variable variable, Variable root, long from, long to, long padding, boolean sure) {}

  /** What is done with a variable and another that shares memory with it. */
  interface Pair {
    void accept(Variable one, Variable other, boolean otherIsSmaller, boolean sure);
  }

  /**
   * Puts a variable in an area, before it is first written.
   *
   * @param bits its size, or 0 for that of its type
   * @param sure whether it is certain to start at this bit
   */
  public void place(Variable variable, Object area, long start, long bits, boolean sure) {
    variable.overlay();
    long size = bits > 0 ? bits : variable.type().bits(true);
    areas
        .computeIfAbsent(area, key -> new ArrayList<>())
        .add(
            new Extent(
                variable, variable, start, size > 0 ? start + size : ENDLESS, 0, sure && size > 0));
  }

  /** Gives each pair in both orders. */
  void each(Pair user) {
    for (List<Extent> roots : List.copyOf(areas.values())) {
      List<Extent> all = new ArrayList<>();
      roots.forEach(root -> collect(root, all));
      all.sort(Comparator.comparingLong(Extent::from));
      List<Extent> open = new ArrayList<>();
      for (Extent next : all) {
        open.removeIf(earlier -> earlier.to() <= next.from());
        for (Extent earlier : open) {
          if (earlier.root() != next.root()) {
            long longer = earlier.to() - earlier.from() - (next.to() - next.from());
            boolean sure = earlier.sure() && next.sure();
            user.accept(earlier.variable(), next.variable(), longer > 0, sure);
            user.accept(next.variable(), earlier.variable(), longer < 0, sure);
          }
        }
        open.add(next);
      }
    }
  }

  private static void collect(Extent whole, List<Extent> all) {
    all.add(whole);
    DataType type = whole.variable().type();
    for (Variable part : whole.variable().members()) {
      if (part.isBlurred()) {
        continue;
      }
      long early = type.offset(part.step(), false);
      long padding = whole.padding() + type.offset(part.step(), true) - early;
      long from = whole.from() + Math.max(0, early);
      long bits = part.type().bits(true);
      boolean known = early >= 0 && bits > 0;
      collect(
          new Extent(
              part,
              whole.root(),
              from,
              known ? from + padding + bits : whole.to(),
              padding,
              whole.sure() && known && padding == 0),
          all);
    }
  }

  /**
   * The variables that so many bits take up from the start of this one, within its tag.
   *
   * @param bits negative where they may run to the tag's end
   */
  public static List<Variable> span(Variable start, long bits) {
    Variable within = start;
    long length = bits;
    while (within.isBlurred()) {
      within = within.whole().orElseThrow();
      length = -1;
    }
    Variable tag = within.block();
    long from = 0;
    while (within != tag && (length < 0 || from + length > within.type().bits(true))) {
      Variable above = within.whole().orElseThrow();
      long offset = above.type().offset(within.step(), true);
      if (offset < 0) {
        return List.of(tag);
      }
      from += offset;
      within = above;
    }
    List<Variable> found = new ArrayList<>();
    cover(within, from, length < 0 ? ENDLESS : from + length, found);
    return found;
  }

  private static void cover(Variable whole, long from, long to, List<Variable> found) {
    DataType type = whole.type();
    long size = type.bits(true);
    List<String> steps = List.of();
    if (size > 0 && (from > 0 || to < size)) {
      if (type instanceof DataType.Struct struct) {
        steps = struct.fields().stream().map(DataType.Field::name).toList();
      } else if (type instanceof DataType.Array array) {
        long each = array.element().bits(true);
        long first = Math.max(0, from) / each;
        long end = (Math.min(to, size) + each - 1) / each;
        steps =
            end - first > MAX_ELEMENTS
                ? List.of()
                : LongStream.range(first, end).mapToObj(array::step).toList();
      }
    }
    if (steps.isEmpty()) {
      found.add(whole);
    }
    for (String step : steps) {
      long offset = type.offset(step, true);
      if (offset >= 0 && offset < to && offset + whole.member(step).type().bits(true) > from) {
        cover(whole.member(step), from - offset, to - offset, found);
      }
    }
  }
}
