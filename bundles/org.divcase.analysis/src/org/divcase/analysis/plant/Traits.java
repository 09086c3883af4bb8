package org.divcase.analysis.plant;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.divcase.model.Fields;
import org.divcase.model.Input;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;

/** How the software of two trains that back each other up was made, side by side. */
public final class Traits {
  private Traits() {}

  /** The team, specification and so on. */
  public static List<Input> all() {
    return Input.of(StudyPackage.Literals.TRAIN).stream().filter(Input::isTrait).toList();
  }

  /** Each two pieces that are in one of these cut sets, in the order of the system. */
  public static List<List<Train>> pairs(ProtectionSystem system, Collection<List<Train>> cutSets) {
    List<Train> trains = system.getTrains();
    Map<Train, Integer> places = new HashMap<>();
    trains.forEach(train -> places.put(train, places.size()));
    BitSet found = new BitSet();
    for (List<Train> set : cutSets) {
      int[] members = set.stream().mapToInt(places::get).sorted().toArray();
      for (int a = 0; a < members.length; a++) {
        for (int b = a + 1; b < members.length; b++) {
          found.set(members[a] * trains.size() + members[b]);
        }
      }
    }
    return found.stream()
        .mapToObj(
            pair -> List.of(trains.get(pair / trains.size()), trains.get(pair % trains.size())))
        .toList();
  }

  /** Empty where it is not stated. */
  public static String of(Train train, Input trait) {
    return Fields.format(train, trait.feature());
  }

  /**
   * Whether both state it, and have it or one of its parts in common, whatever the case and
   * spacing.
   */
  public static boolean isShared(Train a, Train b, Input trait) {
    return !Collections.disjoint(parts(of(a, trait)), parts(of(b, trait)));
  }

  private static List<String> parts(String text) {
    return Stream.of(text.split(";"))
        .map(part -> part.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h._-]", ""))
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
