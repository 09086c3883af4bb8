package org.divcase.evidence.faulttree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.plant.Plant;
import org.divcase.evidence.argument.OpenPsa;
import org.divcase.evidence.document.Evidence;
import org.divcase.evidence.faulttree.TreeFile.Tag;
import org.divcase.evidence.xml.Xml;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.SafeFiles;

/**
 * Writes a claim into one basic event of the user's own Open-PSA fault tree, and checks it later.
 * The event's attributes say where the figure comes from, and what it replaced.
 */
public final class UserTrees {
  private static final String EVENT = "define-basic-event";
  private static final String STUDY = "divcase-study";
  private static final String SYSTEM = "divcase-system";
  private static final String DEMAND = "divcase-demand";
  private static final String SOURCE = "divcase-source";
  private static final String REPLACED = "divcase-replaced";

  private UserTrees() {}

  /**
   * Where a claim goes.
   *
   * @param event the basic event's name, or its path where the name is not unique
   * @param system whose claim; may be empty where the study has one system
   * @param demand which initiating event of a plant; if it is empty, the one with the greatest
   *     claim
   */
  public record Target(Path tree, String event, String system, String demand) {}

  /** The claim that a tree takes. A plant's mean over its events would be too low for some. */
  private static Optional<Result> claim(Evidence evidence, Verdict verdict, String demand) {
    Optional<Plant> plant = Plant.of(evidence.outcome(), verdict.system());
    if (plant.isEmpty()) {
      return verdict.claim().filter(claim -> demand.isEmpty());
    }
    return (demand.isEmpty()
            ? Stream.of(plant.get().weakest())
            : plant.get().events().stream()
                .filter(event -> plain(Labels.name(event.demand())).equals(demand)))
        .findFirst()
        .flatMap(event -> evidence.outcome().find(event.demand(), Plant.EVENT_CLAIM));
  }

  /** Writes the tree with the claim in it. Says what was done, and lists the gates above. */
  public static List<String> fill(
      Evidence evidence, Target target, Path output, Consumer<String> warnings) {
    evidence.requireNotRead(output);
    Verdict verdict = verdict(evidence, target.system());
    Result claim =
        claim(evidence, verdict, target.demand())
            .orElseThrow(
                () ->
                    new BadInputException(
                        Labels.describe(verdict.system()),
                        "it has no event " + Labels.quoted(target.demand()) + " with a frequency"));
    TreeFile file = TreeFile.open(target.tree());
    Tag event = event(file, target.event());
    Gates tree = new Gates(file);
    Optional<String> substituted = tree.substituted(event);
    if (substituted.isPresent()) {
      throw file.refusal(substituted.get());
    }
    String owner = attribute(event, SYSTEM).orElse(Labels.name(verdict.system()));
    String replaced = attribute(event, REPLACED).orElseGet(() -> stated(file, event));
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put(STUDY, Labels.name(evidence.outcome().study()));
    notes.put(SYSTEM, Labels.name(verdict.system()));
    notes.put(DEMAND, target.demand());
    notes.put(SOURCE, verdict.headline());
    notes.put(REPLACED, replaced);
    notes.remove(DEMAND, "");
    byte[] content = file.replacing(event, rewritten(file, event, claim.value(), notes));
    Tag written = event(new TreeFile(output.toString(), content), target.event());
    if (!figure(written).equals(Optional.of(claim.value()))) {
      throw file.refusal("the event " + event.name + " has a form that cannot be edited safely");
    }
    if (!owner.equals(Labels.name(verdict.system()))) {
      warnings.accept(event.name + " held the claim for " + Labels.quoted(owner) + " until now");
    }
    if (attribute(event, SYSTEM).isEmpty() && expression(event).isPresent()) {
      warnings.accept(
          "the claim covers software only, and replaces the "
              + Labels.excerpt(replaced)
              + " of "
              + event.name
              + "; if that also stood for hardware, give the hardware an event of its own");
    }
    List<String> lines = new ArrayList<>(List.of(verdict.headline()));
    List<String> gates = tree.above(event, warnings);
    lines.add(
        event.name
            + (claim.element() == verdict.system()
                ? " now holds this claim."
                : " now holds "
                    + claim.shown()
                    + ", the claim for "
                    + Labels.describe(claim.element())
                    + (target.demand().isEmpty() ? ", which is the weakest." : "."))
            + (gates.isEmpty() ? "" : " It sits under these gates:"));
    gates.forEach(gate -> lines.add("  " + gate));
    SafeFiles.write(output, content);
    return lines;
  }

  /** What in the tree does not match the study; empty where all of it does. */
  public static List<String> check(Evidence evidence, Path tree) {
    TreeFile file = TreeFile.open(tree);
    String study = plain(Labels.name(evidence.outcome().study()));
    List<Tag> events =
        file.all(EVENT).stream()
            .filter(event -> attribute(event, STUDY).filter(study::equals).isPresent())
            .toList();
    List<Verdict> verdicts = Verdict.all(evidence.outcome());
    if (!events.isEmpty()) {
      Gates gates = new Gates(file);
      return events.stream()
          .flatMap(
              event ->
                  mismatch(evidence, event, verdicts).or(() -> gates.substituted(event)).stream()
                      .map(cause -> tree + ", event " + event.name + ": " + cause))
          .toList();
    }
    boolean ours =
        !verdicts.isEmpty()
            && verdicts.stream().allMatch(verdict -> verdict.status().hasClaim())
            && file.holds(OpenPsa.write(evidence, warning -> {}));
    return ours
        ? List.of()
        : List.of(
            tree
                + ": it is not this study's fault tree as it is now, and none of its events holds a claim from "
                + Labels.quoted(study)
                + "; export it again");
  }

  private static Optional<String> mismatch(Evidence evidence, Tag event, List<Verdict> verdicts) {
    String system = attribute(event, SYSTEM).orElse("");
    Optional<Verdict> verdict =
        verdicts.stream()
            .filter(each -> plain(Labels.name(each.system())).equals(system))
            .filter(each -> each.status().hasClaim())
            .findFirst();
    String demand = attribute(event, DEMAND).orElse("");
    Optional<Result> found = verdict.flatMap(each -> claim(evidence, each, demand));
    if (found.isEmpty()) {
      return Optional.of(
          "the study has no claim for "
              + Labels.quoted(verdict.isEmpty() ? system : demand)
              + " any more");
    }
    Result claim = found.get();
    if (!figure(event).equals(Optional.of(claim.value()))) {
      return Optional.of(
          "it holds "
              + figure(event).map(Numbers::exact).orElse("no plain figure")
              + ", but the claim is "
              + claim.shown()
              + "; export into it again");
    }
    return attribute(event, SOURCE).equals(Optional.of(plain(verdict.get().headline())))
        ? Optional.empty()
        : Optional.of(
            "its figure is right, but its source quotes another verdict; export into it again");
  }

  private static Verdict verdict(Evidence evidence, String system) {
    List<Verdict> all = evidence.requireSystems();
    List<Verdict> named =
        all.stream()
            .filter(each -> system.isEmpty() || Labels.name(each.system()).equals(system))
            .toList();
    if (named.size() != 1) {
      throw new BadInputException(
          Labels.describe(evidence.outcome().study()),
          (system.isEmpty()
                  ? "it has several systems"
                  : "it has no system " + Labels.quoted(system))
              + "; choose among "
              + Labels.list(all.stream().map(each -> Labels.name(each.system())).toList())
              + " (--system)");
    }
    OpenPsa.requireClaim(named.get(0));
    return named.get(0);
  }

  private static Tag event(TreeFile file, String name) {
    List<Tag> events = file.all(EVENT);
    List<Tag> found =
        events.stream()
            .filter(each -> each.name.equals(name) || Gates.path(each).equals(name))
            .toList();
    if (found.size() > 1) {
      throw file.refusal(
          "several basic events are named "
              + Labels.excerpt(name)
              + "; choose among "
              + Labels.list(found.stream().map(Gates::path).toList()));
    } else if (found.isEmpty()) {
      throw file.refusal(
          "it defines no basic event "
              + Labels.quoted(name)
              + Labels.nearest(name, events.stream().map(each -> each.name).toList())
                  .map(near -> "; did you mean " + near + "?")
                  .orElse("; a gate or a member of a CCF group cannot take the claim"));
    }
    return found.get(0);
  }

  /** The event with new attributes and a new figure. Its label, comments and layout are kept. */
  private static String rewritten(
      TreeFile file, Tag event, double claim, Map<String, String> notes) {
    String outer = file.indent(event);
    String indent =
        event.children.stream()
            .findFirst()
            .map(file::indent)
            .orElse(outer.isEmpty() ? "" : outer + "  ");
    String deeper = indent + (indent.startsWith(outer) ? indent.substring(outer.length()) : "");
    String ours =
        notes.entrySet().stream()
            .map(
                each ->
                    deeper
                        + ascii(
                            Xml.of(
                                "attribute",
                                "name",
                                each.getKey(),
                                "value",
                                plain(each.getValue()))))
            .collect(Collectors.joining());
    String figure = Xml.of("float", "value", Numbers.exact(claim)).toString();
    StringBuilder text = new StringBuilder(startTag(file, event));
    int kept = event.inside;
    for (Tag child : event.children) {
      text.append(file.between(kept, child.start));
      kept = child.end;
      if ("label".equals(child.kind)) {
        text.append(file.between(child.start, child.end));
      } else if ("attributes".equals(child.kind)) {
        text.append(theirAttributes(file, child))
            .append(ours)
            .append(indent)
            .append("</attributes>");
      } else if (event.child("attributes").isEmpty()) {
        text.append("<attributes>" + ours + indent + "</attributes>" + indent + figure);
      } else {
        text.append(figure);
      }
    }
    if (expression(event).isEmpty()) {
      text.append(
              event.child("attributes").isEmpty()
                  ? indent + "<attributes>" + ours + indent + "</attributes>"
                  : "")
          .append(indent + figure);
    }
    return text
        + (event.inside == event.end ? outer + "</" + EVENT + ">" : file.between(kept, event.end));
  }

  /** The list of attributes without ours, and without its end tag. */
  private static String theirAttributes(TreeFile file, Tag list) {
    StringBuilder text = new StringBuilder(startTag(file, list));
    int kept = list.inside;
    for (Tag attribute : list.children) {
      boolean ours = List.of(STUDY, SYSTEM, DEMAND, SOURCE, REPLACED).contains(attribute.name);
      text.append(
          ours
              ? file.between(kept, attribute.start).stripTrailing()
              : file.between(kept, attribute.end));
      kept = attribute.end;
    }
    return text + file.between(kept, list.end).replaceFirst("\\s*</[^<]*$", "");
  }

  private static String startTag(TreeFile file, Tag tag) {
    return file.between(tag.start, tag.inside).replaceFirst("/>$", ">");
  }

  private static Optional<Tag> expression(Tag event) {
    return event.children.stream()
        .filter(child -> !"label".equals(child.kind) && !"attributes".equals(child.kind))
        .findFirst();
  }

  private static String stated(TreeFile file, Tag event) {
    return expression(event)
        .map(tag -> "float".equals(tag.kind) ? tag.value : file.between(tag.start, tag.end))
        .orElse("nothing");
  }

  private static Optional<Double> figure(Tag event) {
    try {
      return expression(event)
          .filter(
              tag ->
                  "float".equals(tag.kind)
                      && event.children.indexOf(tag) == event.children.size() - 1)
          .map(tag -> Double.valueOf(tag.value));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static Optional<String> attribute(Tag event, String name) {
    return event.child("attributes").stream()
        .flatMap(list -> list.children.stream())
        .filter(each -> each.name.equals(name))
        .map(each -> each.value)
        .findFirst();
  }

  private static String plain(String text) {
    return text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
  }

  /** Character references are right in any encoding. */
  private static String ascii(Xml element) {
    return element
        .toString()
        .codePoints()
        .mapToObj(code -> code < 128 ? Character.toString(code) : "&#" + code + ";")
        .collect(Collectors.joining());
  }
}
