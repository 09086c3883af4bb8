package org.divcase.analysis;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.divcase.model.Numbers;
import org.divcase.model.study.Element;

/** What a result hands on to every result that is computed from it, besides its assumptions. */
final class Caveats {
  private final Set<OpenPoint> openPoints = new LinkedHashSet<>();
  private final Map<String, Doubt> doubts = new LinkedHashMap<>();
  private final Map<String, Double> confidences = new LinkedHashMap<>();

  private final Set<Element> credited = new HashSet<>();

  void add(Caveats earlier) {
    credited.addAll(earlier.credited);
    openPoints.addAll(earlier.openPoints);
    earlier.doubts.forEach(doubts::putIfAbsent);
    confidences.putAll(earlier.confidences);
  }

  void add(OpenPoint point) {
    openPoints.add(point);
  }

  void add(Doubt doubt) {
    doubts.putIfAbsent(doubt.id(), doubt);
  }

  void add(String evidence, double confidence) {
    confidences.put(evidence, confidence);
  }

  List<OpenPoint> openPoints() {
    return List.copyOf(openPoints);
  }

  List<Doubt> doubts() {
    return List.copyOf(doubts.values());
  }

  /** Such as "99% confidence from population 'Trial'". */
  List<String> confidences() {
    return confidences.entrySet().stream()
        .map(each -> Numbers.percent(each.getValue()) + " confidence from " + each.getKey())
        .toList();
  }

  void credit(Element record) {
    credited.add(record);
  }

  boolean credits(Element record) {
    return credited.contains(record);
  }
}
