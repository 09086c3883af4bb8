package org.divcase.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Judging;
import org.divcase.model.Labels;
import org.divcase.model.seal.Reasons;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Seal;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;

/**
 * Applies the rows of assumptions tables. A row speaks only for its own system, and only a
 * justification that is new, or has a new reason, is sealed.
 */
final class JudgementRows {
  private final Study study;
  private final Names names;
  private final List<Assumption> fresh = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  JudgementRows(Study study, Names names) {
    this.study = study;
    this.names = names;
  }

  /**
   * The entry that the row is about, made if there is none. A row that judges nothing moves one.
   */
  Assumption obtain(InputTable table, Sheet.Row row, String name) {
    ProtectionSystem system = table.text(row, "system").isEmpty() ? null : names.system(table, row);
    String key =
        table.has("key")
            ? table.text(row, "key")
            : name.matches("[a-z0-9]+(-[a-z0-9]+)+") ? name : "";
    Predicate<Assumption> named = entry -> name.equals(entry.getName());
    Predicate<Assumption> keyed = entry -> key.equals(entry.getKey());
    Predicate<Assumption> rekeyable =
        entry ->
            !table.has("key")
                || entry.getStatus() != AssumptionStatus.REJECTED
                || entry.getKey() == null && key.isEmpty();
    Predicate<Assumption> inScope = entry -> entry.getSystem() == system;
    Predicate<Assumption> ofSoleSystem =
        entry -> !table.has("system") && study.getSystems().size() == 1;
    List<Assumption> namesakes = study.getAssumptions().stream().filter(named).toList();
    if (table.has("system")
        && !table.has("status")
        && !table.has("reason")
        && namesakes.size() == 1) {
      namesakes.get(0).setSystem(system);
    }
    Assumption entry =
        Stream.of(
                inScope.and(keyed),
                inScope.and(named).and(rekeyable),
                ofSoleSystem.and(named).and(each -> !table.has("key") && key.isEmpty()))
            .flatMap(test -> study.getAssumptions().stream().filter(test))
            .findFirst()
            .orElseGet(
                () -> {
                  Assumption made = StudyFactory.eINSTANCE.createAssumption();
                  made.setName(name);
                  made.setSystem(system);
                  study.getAssumptions().add(made);
                  return made;
                });
    if (entry.getKey() == null && !key.isEmpty()) {
      entry.setKey(key);
    }
    return entry;
  }

  /** Has the row's columns filled in, unless it would undo a later judgement. */
  void fill(Assumption entry, InputTable table, Sheet.Row row, Runnable columns) {
    Object status =
        table.has("status")
            ? table.value(row, "status", StudyPackage.Literals.ASSUMPTION__STATUS)
            : entry.getStatus();
    String earlier = Objects.requireNonNullElse(entry.getReason(), "");
    String reason = table.has("reason") ? table.text(row, "reason") : earlier;
    boolean rejected = entry.getStatus() == AssumptionStatus.REJECTED;
    boolean wasJustified = entry.getStatus() == AssumptionStatus.JUSTIFIED;
    String place = table.place(row, "") + ": it is passed over, because ";
    if (status != AssumptionStatus.REJECTED
        && rejected
        && !table.text(row, "assumption").equals(entry.getName())) {
      notes.add(
          place
              + Labels.describe(entry)
              + " rejects the same assumption; to withdraw that, use its name");
      return;
    } else if (status == AssumptionStatus.JUSTIFIED
        && Reasons.isFormer(entry, reason)
        && (rejected || table.text(row, SealCells.SEAL).isEmpty())) {
      notes.add(
          place + Labels.describe(entry) + " has been judged again since this reason was given");
      return;
    }
    boolean newReason = !Reasons.isCurrent(entry, reason);
    String key = entry.getKey();
    Reasons.replace(entry, reason);
    columns.run();
    boolean isNew = newReason || !wasJustified || !Objects.equals(key, entry.getKey());
    if (isNew || status != AssumptionStatus.JUSTIFIED) {
      entry.getSeals().clear();
    }
    if (status != AssumptionStatus.JUSTIFIED || reason.isBlank()) {
      return;
    } else if (table.has(SealCells.SEAL)) {
      adopt(entry, SealCells.read(table, row));
    } else if (isNew) {
      fresh.add(entry);
    }
  }

  /**
   * Seals the new justifications to the study as it is now, and says which rows were passed over.
   */
  List<String> seal(Path folder) {
    Map<Boolean, List<Assumption>> doubts =
        fresh.stream()
            .collect(
                Collectors.partitioningBy(
                    entry -> String.valueOf(entry.getKey()).startsWith(Doubt.PREFIX)));
    // Which doubts are raised depends on the assumptions that stand.
    for (List<Assumption> entries : List.of(doubts.get(false), doubts.get(true))) {
      if (!entries.isEmpty()) {
        new Judging(study, Analyses.installed().stored().run(study, folder)).seal(entries);
      }
    }
    return notes;
  }

  /** A point that has been confirmed since the table was written keeps its later seal. */
  private static void adopt(Assumption entry, List<Seal> seals) {
    for (Seal given : seals) {
      entry
          .getSeals()
          .removeIf(
              own ->
                  given.getSystem().equals(own.getSystem()) && own.getNumber() < given.getNumber());
      if (entry.getSeals().stream().noneMatch(own -> given.getSystem().equals(own.getSystem()))) {
        entry.getSeals().add(given);
      }
    }
  }
}
