package org.divcase.ui.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.divcase.analysis.ClaimInput;
import org.divcase.analysis.Outcome;
import org.divcase.editing.Edits;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.ui.commands.PageCommand;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;

/** Every input that the claim rests on, with its source or the lack of one. */
final class SourcesPage extends Page {
  private final RowTable<Row> table;
  private List<Row> rows = List.of();

  /**
   * @param input that of the open study's element which keeps the notes
   */
  private record Row(ClaimInput input, String label, String value) {
    String source() {
      return input.source().orElse("");
    }

    void setSource(String text) {
      Edits.setSource(input.element(), input.feature(), text);
    }
  }

  SourcesPage(Composite parent, Session session) {
    super(parent, session);
    table =
        new RowTable<>(
            this,
            session,
            Row.class,
            List.of(
                Column.shown(
                    "Element",
                    "Whose input it is.",
                    24,
                    row -> Labels.sentence(Labels.describe(row.input().element()))),
                Column.shown("Input", "Which of its inputs it is.", 16, Row::label),
                Column.shown("Value", "As it is stated.", 14, Row::value),
                new Column<Row>(
                    "Source",
                    "Where the value comes from: a document, its issue and its page.",
                    44,
                    Row::source,
                    Optional.of(Row::setSource),
                    row -> List.of())),
            "Click a source to fill it in. Changing a source reopens no judgement.");
    table.addButton("Fill Down", PageCommand.FILL_DOWN, this::fillDown);
  }

  private void fillDown() {
    List<Row> chosen = table.selection();
    if (chosen.size() < 2 || chosen.get(0).source().isEmpty()) {
      session.say("Select several rows, of which the first has the source for all.");
    } else {
      String source = chosen.get(0).source();
      session.edit(
          "Fill down", () -> chosen.stream().skip(1).forEach(row -> row.setSource(source)));
    }
  }

  @Override
  public boolean applies() {
    return session.system().isPresent();
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    session.outcome().ifPresent(outcome -> rows = rows(outcome));
    rows =
        rows.stream()
            .filter(row -> EcoreUtil.isAncestor(session.study(), row.input().owner()))
            .toList();
    long lacking = rows.stream().filter(row -> row.source().isEmpty()).count();
    table.show(
        "The claim rests on "
            + Labels.count(rows.size(), "input")
            + (lacking == 0 ? ", each with a source" : ", " + lacking + " without a source"),
        rows);
  }

  private List<Row> rows(Outcome outcome) {
    Map<String, Element> open = new HashMap<>();
    Studies.elements(session.study()).forEach(element -> open.put(element.getId(), element));
    return session.system().stream()
        .flatMap(system -> ClaimInput.of(outcome, system).stream())
        .filter(input -> open.containsKey(input.element().getId()))
        .map(
            input ->
                new Row(
                    new ClaimInput(open.get(input.element().getId()), input.feature()),
                    input.label(),
                    Fields.format(input.owner(), input.feature())))
        .toList();
  }

  @Override
  public void commit() {
    table.commit();
  }
}
