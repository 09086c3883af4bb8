package org.divcase.evidence.docx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.divcase.evidence.document.Block;
import org.divcase.evidence.document.Evidence;
import org.divcase.evidence.document.Item;
import org.divcase.model.Labels;

/** Compares the evidence in a document with what the study gives now. */
public final class Checker {
  private Checker() {}

  /** One sentence for each place that does not match. */
  public static List<String> check(Evidence study, WordPackage word) {
    Inventory present = Inventory.present(word);
    String changes = study.changesKey();
    Evidence evidence = present.has(changes) ? study.keepingChanges() : study;
    List<String> findings = new ArrayList<>();
    Inventory recorded = Inventory.recorded(word);
    int places = 0;
    for (String part : word.stories()) {
      String place = word.describe(part);
      List<Region> regions = Region.in(word.read(part), place);
      for (Placeholder placeholder : Placeholder.in(word.read(part), regions, place)) {
        findings.add(place + ": {{divcase:" + placeholder.name() + "}} has not been filled");
      }
      for (Region region : regions) {
        if (region.stamp().key().equals(changes)) {
          if (region.isTypedOver()) {
            findings.add(
                place + ": the chapter on changes was typed over; export the report again");
          }
          continue;
        }
        mismatch(evidence, region, blocks -> recorded.hasItsPictures(word, part, region, blocks))
            .ifPresent(finding -> findings.add(place + ": " + finding));
      }
      places += regions.size();
    }
    List<String> chapters = evidence.reportParts().stream().map(Item::key).toList();
    // What has the report's title page is the report, even if it has lost its inventory.
    Stream.concat(
            recorded.missingFrom(present).stream(),
            chapters.stream().filter(key -> present.has(chapters.get(0)) && !present.has(key)))
        .forEach(key -> findings.add(word.place() + ": " + deleted(evidence, key)));
    if (places == 0 && findings.isEmpty()) {
      findings.add(
          word.place() + ": it holds no evidence from DivCase, so nothing in it could be checked");
    }
    // The two forms of a text box give the same finding.
    return findings.stream().distinct().toList();
  }

  static String deleted(Evidence evidence, String key) {
    return evidence.withKey(key).map(Item::name).orElse("evidence that the study no longer gives")
        + " has been deleted"
        + (evidence.isPartOfReport(key)
            ? "; export the report again"
            : " since the document was last filled");
  }

  private static Optional<String> mismatch(
      Evidence evidence, Region region, Predicate<List<Block>> hasItsPictures) {
    Optional<Item> item = evidence.withKey(region.stamp().key());
    if (item.isEmpty()) {
      return Optional.of(gone(region));
    }
    List<Block> blocks = item.get().content().get();
    Stamp now = Stamp.of(item.get(), blocks);
    if (!Stamp.digest(region.words()).equals(now.text())) {
      return Optional.of(
          item.get().name()
              + (region.isTypedOver() ? " was typed over: " : " is out of date: ")
              + difference(region, blocks));
    }
    if (!now.pictures().equals(region.stamp().pictures())) {
      return Optional.of(item.get().name() + " has a figure that is out of date");
    }
    return hasItsPictures.test(blocks)
        ? Optional.empty()
        : Optional.of(item.get().name() + " has a picture that was swapped or altered");
  }

  static String gone(Region region) {
    return "the study no longer gives the evidence that reads '"
        + region.excerpt()
        + "'; delete it from the document, or restore its inputs";
  }

  /** The first words that differ. */
  static String difference(Region region, List<Block> blocks) {
    List<String> written = region.words();
    List<String> wanted =
        Stamp.words(blocks).stream().filter(line -> !Stamp.essence(line).isEmpty()).toList();
    int i = 0;
    while (i < Math.min(written.size(), wanted.size())
        && Stamp.essence(written.get(i)).equals(Stamp.essence(wanted.get(i)))) {
      i++;
    }
    String has = i < written.size() ? written.get(i) : "";
    String should = i < wanted.size() ? wanted.get(i) : "";
    int from =
        Math.max(
            0, has.lastIndexOf(' ', Arrays.mismatch(has.toCharArray(), should.toCharArray()) - 25));
    return "the document has "
        + Labels.quoted(has.substring(from).strip())
        + " where the study gives "
        + Labels.quoted(should.substring(from).strip());
  }
}
