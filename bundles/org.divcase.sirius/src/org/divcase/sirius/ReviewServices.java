package org.divcase.sirius;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.divcase.analysis.Judging;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Progress;
import org.divcase.analysis.Review;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.diagram.picture.Fonts;
import org.divcase.editing.Edits;
import org.divcase.editing.LiveStudy;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The review table. Each of Sirius's lines needs an object, so the table keeps a tag for each
 * point, which holds nothing but the point's id.
 */
public final class ReviewServices {
  private static final String TAG = "org.divcase.";
  private static final String POINT = TAG + "point:";

  private Optional<Outcome> ranked = Optional.empty();
  private final Map<ProtectionSystem, List<ReviewPoint>> reviews = new HashMap<>();

  /** Sirius asks for these as it refreshes the table, and so in a write transaction. */
  public List<EObject> reviewLines(ProtectionSystem system, EObject table) {
    EReference entries = (EReference) Slot.ENTRIES.in(table).orElseThrow();
    List<EObject> tags = Studies.list(table, entries);
    List<EObject> lines = new ArrayList<>();
    for (ReviewPoint point : review(system)) {
      EObject tag =
          tags.stream()
              .filter(each -> isFor(each, point))
              .findFirst()
              .orElseGet(() -> EcoreUtil.create(entries.getEReferenceType()));
      Slot.SOURCE.set(tag, POINT + point.id());
      if (tag.eContainer() == null) {
        tags.add(tag);
      }
      lines.add(tag);
    }
    List.copyOf(tags).stream()
        .filter(tag -> source(tag).startsWith(TAG) && !lines.contains(tag))
        .forEach(tags::remove);
    return lines;
  }

  public String pointTitle(EObject line) {
    return wrapped(text(line, ReviewPoint::title), 26);
  }

  /** With the reason, if an edit of this line has just been refused. */
  public String pointState(EObject line) {
    return text(
        line,
        point ->
            point.state().words()
                + Optional.ofNullable(LiveStudy.of(system(line)).refusal().get(line))
                    .map(why -> ". Not changed: " + why)
                    .orElse(""));
  }

  /** Of a reopened point, the old reason. */
  public String justification(EObject line) {
    return isRejected(line) ? "" : text(line, point -> point.judgement().reason());
  }

  public String rejection(EObject line) {
    return isRejected(line) ? text(line, point -> point.judgement().reason()) : "";
  }

  /** What must be true, what has changed, and what it would do to the claim. */
  public String details(EObject line) {
    List<String> parts = new ArrayList<>();
    point(line)
        .ifPresent(
            point -> {
              parts.add(point.message());
              point.changes().forEach(change -> parts.add("Changed: " + change.text()));
              parts.add(point.effect());
              parts.add(point.judgement().signature());
            });
    return parts.stream()
        .filter(part -> !part.isEmpty())
        .map(part -> wrapped(part, 56))
        .collect(Collectors.joining("\n"));
  }

  public boolean isOpen(EObject line) {
    return point(line).filter(ReviewPoint::isOpen).isPresent();
  }

  public boolean isRejected(EObject line) {
    return point(line).filter(point -> point.state() == ReviewPoint.State.REJECTED).isPresent();
  }

  public boolean isJudged(EObject line) {
    return point(line).filter(point -> point.state() != ReviewPoint.State.OPEN).isPresent();
  }

  public boolean canBeConfirmed(EObject line) {
    return point(line).filter(ReviewPoint::canBeConfirmed).isPresent();
  }

  /** Whether it is an assumption that the user has added. */
  public boolean isOwn(EObject line) {
    return own(line).isPresent();
  }

  /**
   * Sirius passes a cell on even if nothing was typed, so the same text is no judgement. No text
   * withdraws it.
   */
  public EObject justify(EObject line, @Nullable String typed) {
    return retype(
        line,
        justification(line),
        typed,
        (judging, point) ->
            judging.justify(point.system(), point.judgement(), String.valueOf(typed)));
  }

  public EObject reject(EObject line, @Nullable String typed) {
    return retype(
        line,
        rejection(line),
        typed,
        (judging, point) ->
            judging.reject(point.system(), point.judgement(), String.valueOf(typed)));
  }

  public EObject confirm(EObject line) {
    return judge(line, Judging::confirm);
  }

  public EObject withdraw(EObject line) {
    return judge(line, (judging, point) -> judging.withdraw(point.system(), point.judgement()));
  }

  public EObject addAssumption(ProtectionSystem system) {
    Study study = system.getStudy();
    LiveStudy.of(study)
        .edit(study, () -> Edits.add(study, StudyPackage.Literals.STUDY__ASSUMPTIONS));
    return system;
  }

  public EObject removeOwn(EObject line) {
    Study study = system(line).getStudy();
    LiveStudy.of(study).edit(line, () -> Edits.delete(study, own(line).stream().toList()));
    return line;
  }

  /** What the Properties view shows for a line: the entry that judges it, if there is one. */
  public static Optional<EObject> entryOf(EObject line) {
    if (!source(line).startsWith(POINT) || line.eContainer() == null) {
      return Optional.empty();
    }
    ProtectionSystem system = system(line);
    return Verdict.of(LiveStudy.of(system).outcome(), system).review().stream()
        .filter(point -> isFor(line, point))
        .flatMap(point -> point.judgement().entry().stream())
        .flatMap(entry -> Studies.find(system.getStudy(), entry.getId()).stream())
        .map(EObject.class::cast)
        .findFirst();
  }

  private Optional<Element> own(EObject line) {
    return point(line).flatMap(point -> Studies.find(system(line).getStudy(), point.id()));
  }

  private EObject retype(
      EObject line,
      String shown,
      @Nullable String typed,
      BiConsumer<Judging, ReviewPoint> judgement) {
    String text = typed == null ? "" : typed.strip();
    return text.equals(shown.strip())
        ? line
        : text.isEmpty() ? withdraw(line) : judge(line, judgement);
  }

  private EObject judge(EObject line, BiConsumer<Judging, ReviewPoint> judgement) {
    Study study = system(line).getStudy();
    LiveStudy live = LiveStudy.of(study);
    point(line)
        .ifPresent(
            point ->
                live.edit(line, () -> judgement.accept(new Judging(study, live.outcome()), point)));
    return line;
  }

  private static String wrapped(String text, int letters) {
    return String.join("\n", Fonts.wrap(text, letters, String::length));
  }

  private String text(EObject line, Function<ReviewPoint, String> part) {
    return point(line).map(part).orElse("").replaceAll("\\R", " ");
  }

  /** Empty for a line that is about to go. */
  private Optional<ReviewPoint> point(EObject line) {
    return source(line).startsWith(POINT) && line.eContainer() != null
        ? review(system(line)).stream().filter(point -> isFor(line, point)).findFirst()
        : Optional.empty();
  }

  private List<ReviewPoint> review(ProtectionSystem system) {
    Outcome outcome = LiveStudy.of(system).outcome();
    if (!ranked.equals(Optional.of(outcome))) {
      ranked = Optional.of(outcome);
      reviews.clear();
    }
    return reviews.computeIfAbsent(
        system, any -> Review.ranked(Verdict.of(outcome, system), Progress.NONE));
  }

  private static boolean isFor(EObject line, ReviewPoint point) {
    return source(line).equals(POINT + point.id());
  }

  private static String source(EObject tag) {
    return Slot.SOURCE.get(tag).map(String::valueOf).orElse("");
  }

  private static ProtectionSystem system(EObject line) {
    return (ProtectionSystem) Slot.TARGET.one(line.eContainer()).orElseThrow();
  }
}
