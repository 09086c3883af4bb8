package org.divcase.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.plant.PlantTables;
import org.divcase.diagram.architecture.Architecture;
import org.divcase.diagram.architecture.View;
import org.divcase.evidence.document.AnalysisSection;
import org.divcase.evidence.document.Block;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.ui.session.Session;
import org.eclipse.swt.widgets.Composite;

/**
 * The next step, what drives the claim, and what is open. The verdict stands above, in the banner.
 */
public final class OverviewPage extends TextPage {
  private static final int MOST_DRIVERS = 4;
  private static final int MOST_PROBLEMS = 30;
  private static final int MOST_DRAWN = 40;

  /** The ids of the tables that rank what makes the claim. */
  private static final Set<String> DRIVERS = Set.of(PlantTables.EVENTS, "sensitivity");

  private final Stages stages;

  OverviewPage(Composite parent, Session session, Stages stages) {
    super(parent, session);
    this.stages = stages;
  }

  /** The warnings on the system that is shown, and on what belongs to no system. */
  public static List<Problem> warnings(Session session) {
    return problems(session, Severity.WARNING);
  }

  private static List<Problem> problems(Session session, Severity severity) {
    String shown = session.system().map(Element::getId).orElse("");
    return session.outcome().stream()
        .flatMap(outcome -> outcome.problems(severity).stream())
        .filter(problem -> ResultsPage.isShown(problem.object(), shown))
        .toList();
  }

  /** They stand last, where a sound study has its picture. */
  public void showWarnings() {
    view.scrollToEnd();
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    session.outcome().ifPresentOrElse(outcome -> show(blocks(outcome)), this::showWaiting);
  }

  private List<Block> blocks(Outcome outcome) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(2, "Next step")));
    NextStep next =
        session
            .verdict()
            .map(verdict -> NextStep.of(outcome, verdict))
            .orElse(
                outcome.results().isEmpty()
                    ? NextStep.on("Diagram", "draw a system.")
                    : new NextStep(
                        "read the results.",
                        to -> to.show(page -> page instanceof ResultsPage && page.applies())));
    blocks.add(line("", view.link(Labels.sentence(next.words()), () -> next.go().accept(stages))));
    session
        .verdict()
        .filter(verdict -> verdict.status().hasClaim())
        .ifPresent(verdict -> addDrivers(outcome, verdict, blocks));
    session.verdict().ifPresent(verdict -> addOpen(outcome, verdict, blocks));
    if (outcome.study().getSystems().size() > 1) {
      blocks.add(new Block.Heading(2, "All designs"));
      for (Verdict each : Verdict.all(outcome)) {
        blocks.add(
            line(
                "",
                plain(each.status().symbol() + " "),
                view.link(
                    each.headline(),
                    () -> session.element(each.system().getId()).ifPresent(session::select))));
      }
    }
    int before = blocks.size();
    addProblems(blocks);
    session
        .verdict()
        .map(Verdict::system)
        .filter(system -> blocks.size() == before && View.size(system) <= MOST_DRAWN)
        .ifPresent(
            system -> blocks.add(new Block.Figure("", Architecture.forPaper(system, outcome))));
    return blocks;
  }

  private void addDrivers(Outcome outcome, Verdict verdict, List<Block> blocks) {
    blocks.add(new Block.Heading(2, "What drives the claim"));
    blocks.add(Block.Paragraph.of(verdict.grounds()));
    if (!addRanking(outcome, verdict, blocks)) {
      session
          .fullOutcome()
          .ifPresentOrElse(
              full -> addRanking(full, Verdict.of(full, verdict.system()), blocks),
              () -> blocks.add(Block.Paragraph.of(session.waiting())));
    }
  }

  /** The head of the first table of drivers that there is for the system. */
  private boolean addRanking(Outcome outcome, Verdict verdict, List<Block> blocks) {
    for (Contribution analysis : outcome.analyses()) {
      for (Exhibit exhibit : outcome.exhibits(analysis, verdict.system())) {
        if (exhibit instanceof Grid grid && DRIVERS.contains(grid.caption().id())) {
          blocks.add(
              line(
                  "",
                  plain(Labels.ended(grid.title()) + " "),
                  view.link(
                      "See it all",
                      () ->
                          stages.show(
                              page ->
                                  page instanceof DepthPage && page.applies()
                                      || page instanceof ResultsPage results
                                          && results.analysis().id().equals(analysis.id())))));
          blocks.add(
              new Block.Table(
                  "", grid.columns(), grid.rows().stream().limit(MOST_DRIVERS).toList()));
          if (outcome.exhibits(analysis, verdict.system()).stream()
              .anyMatch(other -> "stopped".equals(other.caption().id()))) {
            blocks.add(Block.Paragraph.of("* As far as the other inputs allow the change."));
          }
          return true;
        }
      }
    }
    return false;
  }

  private void addOpen(Outcome outcome, Verdict verdict, List<Block> blocks) {
    blocks.add(new Block.Heading(2, "What is open"));
    int before = blocks.size();
    verdict.openPoints().stream()
        .filter(point -> point.feature().isPresent())
        .forEach(
            point ->
                blocks.add(
                    bullet(Labels.sentence(point.action()), () -> stages.settle(point), "")));
    List<String> open =
        verdict.review().stream().filter(ReviewPoint::isOpen).map(ReviewPoint::title).toList();
    if (!open.isEmpty()) {
      blocks.add(
          bullet(
              Labels.count(open.size(), "point") + " to review",
              () -> stages.show("Review"),
              ": "
                  + open.stream().limit(MOST_DRIVERS).collect(Collectors.joining("; "))
                  + (open.size() > MOST_DRIVERS ? "; …" : "")));
    }
    long lacking = NextStep.withoutSource(outcome, verdict);
    if (lacking > 0) {
      blocks.add(
          bullet(
              Labels.count(lacking, "input") + " without a source",
              () -> stages.show("Sources"),
              ""));
    }
    if (blocks.size() == before) {
      blocks.add(Block.Paragraph.of("Nothing waits for a judgement, and no input lacks a source."));
    }
  }

  private void addProblems(List<Block> blocks) {
    List<Problem> problems =
        Stream.of(Severity.ERROR, Severity.CONTRADICTION, Severity.WARNING)
            .flatMap(severity -> problems(session, severity).stream())
            .toList();
    if (!problems.isEmpty()) {
      blocks.add(new Block.Heading(2, "Problems"));
    }
    for (Problem problem : problems.subList(0, Math.min(MOST_PROBLEMS, problems.size()))) {
      Block.Paragraph told = AnalysisSection.paragraph(problem);
      String id = Studies.enclosing(problem.object(), Element.class).map(Element::getId).orElse("");
      blocks.add(
          line(
              told.label(),
              plain(told.text() + " "),
              view.link("Go there", () -> stages.reveal(id))));
    }
    if (problems.size() > MOST_PROBLEMS) {
      blocks.add(Block.Paragraph.of("The Problems view lists all " + problems.size() + "."));
    }
  }
}
