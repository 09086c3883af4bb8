package org.divcase.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.divcase.model.Input;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;

/** Who made each piece of software and with what, side by side. */
final class TraitsPage extends Page {
  private final RowTable<EObject> table;

  TraitsPage(Composite parent, Session session) {
    super(parent, session);
    List<Column<EObject>> columns =
        new ArrayList<>(
            List.of(
                Column.shown(
                    "Software",
                    "The train that is not a copy.",
                    10,
                    row -> Labels.name((Train) row))));
    Input.of(StudyPackage.Literals.TRAIN).stream()
        .filter(Input::isTrait)
        .forEach(trait -> columns.add(Column.of(trait.feature())));
    table =
        new RowTable<>(
            this,
            session,
            EObject.class,
            columns,
            "Two pieces that back each other up and share a trait raise a doubt. Traits never lower a bound. Click a cell to edit it.");
  }

  private List<EObject> software() {
    return session.system().stream()
        .flatMap(system -> Wiring.software(system).stream())
        .filter(train -> train.getKind() == TrainKind.SOFTWARE)
        .map(EObject.class::cast)
        .toList();
  }

  @Override
  public boolean applies() {
    return software().size() > 1;
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    table.show("Traits", software());
  }

  @Override
  public void commit() {
    table.commit();
  }
}
