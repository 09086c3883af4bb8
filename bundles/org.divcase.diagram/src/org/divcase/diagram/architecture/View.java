package org.divcase.diagram.architecture;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EObject;

/** How much of a system its automatic diagram shows. It lasts from one edit to the next. */
public final class View {
  /** With more trains, subsystems and functions than this, the subsystems start folded away. */
  private static final int MOST_UNFOLDED = 14;

  private final boolean brief;
  private final boolean onScreen;
  private final Set<String> folded = new HashSet<>();
  private final Map<String, Double> widths = new HashMap<>();
  private final Map<String, Integer> lineCounts = new HashMap<>();
  private int demandInFocus;

  private View(ProtectionSystem system, boolean brief, boolean onScreen) {
    this.onScreen = onScreen;
    this.brief = brief;
    foldAll(system, brief);
  }

  /** Every card, with every line. */
  public static View whole(ProtectionSystem system) {
    return new View(system, false, false);
  }

  /** As little as shows the structure. */
  static View brief(ProtectionSystem system) {
    return new View(system, true, false);
  }

  /** For the screen: the whole of a small system, and a large one in brief. */
  public static View toStartWith(ProtectionSystem system) {
    return new View(system, size(system) > MOST_UNFOLDED, true);
  }

  /** How many trains, subsystems and functions it has. */
  public static int size(ProtectionSystem system) {
    return system.getFunctions().size()
        + system.getTrains().stream().mapToInt(train -> 1 + train.getSubsystems().size()).sum();
  }

  /** The sign that folds or unfolds a train, which only a screen has. */
  String handle(Train train) {
    return !onScreen ? "" : isFolded(train) ? "▸ " : "▾";
  }

  boolean isBrief() {
    return brief;
  }

  public boolean isFolded(Train train) {
    return folded.contains(train.getId()) && !train.getSubsystems().isEmpty();
  }

  /** Hides the train's subsystems, or shows them. */
  public void fold(Train train, boolean away) {
    if (away ? folded.add(train.getId()) : folded.remove(train.getId())) {
      widths.remove(train.getId());
    }
  }

  public void foldAll(ProtectionSystem system, boolean away) {
    system.getTrains().forEach(train -> fold(train, away));
  }

  /** Makes sure that the element has a card. */
  public void reveal(EObject element) {
    if (element instanceof Demand demand) {
      demandInFocus = demand.getSystem().getDemands().indexOf(demand);
    } else if (element instanceof Subsystem subsystem) {
      fold(subsystem.getTrain(), false);
    }
  }

  int demandInFocus() {
    return demandInFocus;
  }

  /**
   * A card keeps the most width that it has needed, so that nothing moves while results come and
   * go.
   */
  double width(Element element, double needed) {
    return widths.merge(element.getId(), needed, Math::max);
  }

  /** The same for its number of lines. */
  int lines(Element element, int needed) {
    return lineCounts.merge(element.getId(), needed, Math::max);
  }

  /** Lets each card shrink to what it needs now. */
  public void tighten() {
    widths.clear();
    lineCounts.clear();
  }
}
