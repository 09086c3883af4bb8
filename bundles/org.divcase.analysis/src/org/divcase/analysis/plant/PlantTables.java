package org.divcase.analysis.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Bars;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.model.Input;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Wiring;
import org.divcase.model.plant.Reliance;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.Train;

/** A plant's results as tables, for the command line and the documents. */
public final class PlantTables {
  public static final String EVENTS = "events";
  public static final String FUNCTIONS = "functions";
  public static final String DEPTH = "defence-in-depth";
  public static final String CUT_SETS = "event-cut-sets";
  public static final String TRAITS = "traits";

  /** With more pieces than this, the defence-in-depth table has a row for each event and piece. */
  private static final int MOST_COLUMNS = 8;

  private static final int CUT_SETS_LISTED = 12;
  private static final int MOST_BARS = 15;

  private final Plant plant;
  private final List<Event> ranked;
  private final String name;

  public PlantTables(Plant plant) {
    this.plant = plant;
    ranked = plant.ranked();
    name = Labels.name(plant.system());
  }

  /** Those that have rows, in the order for reading. */
  public List<Grid> all() {
    return Stream.of(
            events(), functions(), cutSets(), traits(plant.system(), plant.backUps()), depth())
        .filter(grid -> !grid.rows().isEmpty())
        .toList();
  }

  public Grid events() {
    return new Grid(
        new Caption(
            EVENTS,
            "The events of " + name + ", by their share of the unprotected frequency",
            "An event's claim is the greatest chance that the protection fails when it occurs. That times its frequency is how often it goes unprotected, and those add up to the plant's claim. The order is the least number of pieces whose failure leaves it unprotected.",
            Caption.Role.RANKING),
        List.of("Event", "Frequency", "Claim", "Unprotected", "Share", "Order"),
        ranked.stream()
            .map(
                event ->
                    List.of(
                        Labels.name(event.demand()),
                        event.demand().getFrequency().toString(),
                        Numbers.up(plant.claim(event)),
                        plant.shown(plant.frequency(event)),
                        Numbers.percent(plant.contribution(event)),
                        event.protection().exists()
                            ? Integer.toString(event.protection().order())
                            : "0, nothing protects"))
            .toList());
  }

  public Bars chart() {
    List<Bars.Bar> bars =
        ranked.stream()
            .filter(event -> plant.frequency(event) > 0)
            .limit(MOST_BARS)
            .map(
                event ->
                    new Bars.Bar(
                        Labels.name(event.demand()),
                        0,
                        plant.unit().fromPerYear(plant.frequency(event)),
                        plant.shown(plant.frequency(event)),
                        event.protection().exists() ? Bars.Tone.NORMAL : Bars.Tone.STRONG))
            .toList();
    return new Bars(
        new Caption(
            "event-frequencies",
            "How often each event goes unprotected in " + name,
            "The longest bars make most of the claim. The target is for the sum of all events."),
        Axis.log("Unprotected events" + plant.unit().suffix()),
        bars,
        Stream.ofNullable(plant.system().getTargetFrequency())
            .filter(target -> target.amount() > 0)
            .map(target -> new Bars.Reference("Target", target.amount()))
            .toList());
  }

  public Grid functions() {
    return new Grid(
        new Caption(
            FUNCTIONS,
            "The safety functions of " + name,
            "A function's claim is that of its worst event, if the function were all that the event required."),
        List.of("Function", "Claim", "Worst event", "Target", "Met"),
        plant.system().getFunctions().stream().map(this::row).toList());
  }

  private List<String> row(SafetyFunction function) {
    Optional<Double> claim =
        plant.protection(function).map(protection -> plant.claim(protection.bound()));
    Optional<Double> target = Optional.ofNullable(function.getTarget());
    return List.of(
        Labels.name(function),
        claim.map(Numbers::up).orElse("None"),
        plant
            .worstEvent(function)
            .map(event -> Labels.name(event.demand()))
            .orElse("No event requires it"),
        target.map(Numbers::exact).orElse("–"),
        target.flatMap(most -> claim.map(value -> value <= most ? "Yes" : "No")).orElse("–"));
  }

  public Grid cutSets() {
    return new Grid(
        new Caption(
            CUT_SETS,
            "The cut sets of each event of " + name,
            "An event goes unprotected if a single point fails, or all the pieces of another cut set, which are joined by +. A train stands for all the copies of its software. What counts as failed earns no credit.",
            Caption.Role.RANKING),
        List.of("Event", "Single points", "Other cut sets", "Counted as failed"),
        ranked.stream().map(event -> cutSets(event.demand(), event.protection())).toList());
  }

  private static List<String> cutSets(Demand event, Protection protection) {
    List<String> larger =
        protection.cutSets().stream()
            .filter(set -> set.size() > 1)
            .map(set -> set.stream().map(Labels::name).collect(Collectors.joining(" + ")))
            .toList();
    return List.of(
        Labels.name(event),
        protection.exists()
            ? cell(protection.singlePoints().stream().map(Labels::name))
            : "Nothing protects",
        cell(Labels.some(larger, CUT_SETS_LISTED).stream()),
        cell(protection.reliance().failed().stream().map(PlantTables::failed)));
  }

  private static String failed(Reliance.Failed failed) {
    return Labels.name(failed.train())
        + " ("
        + switch (failed.reason()) {
          case NOT_CREDITED -> "not credited";
          case NO_FIGURE -> "no figure";
          case NOT_NEEDED ->
              "no logic for " + failed.within().map(Labels::name).orElse("this event");
        }
        + ")";
  }

  private static String cell(Stream<String> items) {
    String text = items.collect(Collectors.joining("; "));
    return text.isEmpty() ? "–" : text;
  }

  public Grid depth() {
    List<Train> software = plant.software();
    boolean wide = software.size() <= MOST_COLUMNS;
    Caption caption =
        new Caption(
            DEPTH,
            "Defence in depth: each event of " + name + " if one piece of software fails",
            "Each piece of software, with all its copies, is postulated to fail on every demand. The table says whether the event is still protected, with what claim, and by what. That claim is not the chance that the rest fail just where this piece does, which can be as high as their ceilings. "
                + (wide
                    ? "A dash means that the piece makes no difference to the event."
                    : "Only the pieces that an event relies on are listed."),
            Caption.Role.MAIN);
    List<List<String>> rows = new ArrayList<>();
    for (Event event : ranked) {
      List<String> start = List.of(Labels.name(event.demand()), Numbers.up(plant.claim(event)));
      if (wide) {
        rows.add(
            Stream.concat(
                    start.stream(),
                    software.stream().map(piece -> plant.depth(event, piece).words()))
                .toList());
      } else if (!event.protection().exists()) {
        rows.add(List.of(start.get(0), start.get(1), "–", "Unprotected"));
      } else {
        for (Train piece : event.protection().softwareInCutSets()) {
          rows.add(
              List.of(
                  start.get(0),
                  start.get(1),
                  Labels.name(piece),
                  plant.depth(event, piece).words()));
        }
      }
    }
    return new Grid(
        caption,
        Stream.concat(
                Stream.of("Event", "Claim"),
                wide
                    ? software.stream()
                        .map(
                            piece ->
                                "If "
                                    + Labels.name(piece)
                                    + (Wiring.copies(piece).isEmpty()
                                        ? " fails"
                                        : " and its copies fail"))
                    : Stream.of("If this fails", "The claim is then"))
            .toList(),
        rows);
  }

  /** For any system. Only the traits that one of a pair states have a row. */
  public static Grid traits(ProtectionSystem system, List<List<Train>> pairs) {
    List<List<String>> rows = new ArrayList<>();
    List<Input> traits = Traits.all();
    for (List<Train> pair : pairs) {
      for (Input trait : traits) {
        String one = Traits.of(pair.get(0), trait);
        String other = Traits.of(pair.get(1), trait);
        if (!(one + other).isEmpty()) {
          rows.add(
              List.of(
                  Labels.name(pair.get(0)) + " and " + Labels.name(pair.get(1)),
                  trait.label(),
                  one.isEmpty() ? "Not stated" : one,
                  other.isEmpty() ? "Not stated" : other,
                  Traits.isShared(pair.get(0), pair.get(1), trait)
                      ? "Shared"
                      : one.isEmpty() || other.isEmpty() ? "Not known" : "Different"));
        }
      }
    }
    return new Grid(
        new Caption(
            TRAITS,
            "The traits of the pieces that back each other up in " + Labels.name(system),
            "What two pieces share can fail them together, so each shared trait is a doubt. Traits give no score, and never lower a bound.",
            Caption.Role.STRUCTURE),
        List.of("Pieces", "Trait", "The first", "The second", "Finding"),
        rows);
  }
}
