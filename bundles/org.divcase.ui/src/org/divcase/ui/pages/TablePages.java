package org.divcase.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.commands.PageCommand;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;

/** The pages that are just tables of the study's objects. */
public final class TablePages extends Page {
  private final List<ObjectTable> tables = new ArrayList<>();

  /** Whether it has a tab while its first table is empty. */
  private BooleanSupplier invites = () -> session.system().isPresent();

  private boolean putAway;

  private TablePages(Composite parent, Session session) {
    super(parent, session);
  }

  public static Page trains(Composite parent, Session session) {
    TablePages page = new TablePages(parent, session);
    page.add("Trains", StudyPackage.Literals.PROTECTION_SYSTEM__TRAINS, page::system, "");
    page.add(
        "Subsystems",
        StudyPackage.Literals.TRAIN__SUBSYSTEMS,
        () -> page.system().stream().flatMap(s -> s.getTrains().stream()).toList(),
        "Train");
    return page;
  }

  public static Page voters(Composite parent, Session session) {
    TablePages page = new TablePages(parent, session);
    page.add("Voters", StudyPackage.Literals.PROTECTION_SYSTEM__VOTERS, page::system, "");
    page.invites = () -> false;
    return page;
  }

  public static Page functions(Composite parent, Session session) {
    TablePages page = new TablePages(parent, session);
    page.add(
        "Safety functions", StudyPackage.Literals.PROTECTION_SYSTEM__FUNCTIONS, page::system, "");
    page.invites = () -> Relevance.isPlant(session);
    return page;
  }

  public static Page demands(Composite parent, Session session) {
    TablePages page = new TablePages(parent, session);
    page.add("Demands", StudyPackage.Literals.PROTECTION_SYSTEM__DEMANDS, page::system, "");
    page.add(
        "Stated difficulties",
        StudyPackage.Literals.DEMAND__DIFFICULTIES,
        () -> page.system().stream().flatMap(s -> s.getDemands().stream()).toList(),
        "Demand");
    return page;
  }

  public static Page processes(Composite parent, Session session) {
    TablePages page = new TablePages(parent, session);
    RowTable<EObject> processes =
        page.add(
            "Development processes",
            StudyPackage.Literals.STUDY__PROCESSES,
            () -> List.of(session.study()),
            "");
    processes.addButton(
        "Published Density…",
        PageCommand.PUBLISHED_DENSITY,
        () -> Densities.offer(page, session, processes.selection()));
    page.add(
        "Potential faults",
        StudyPackage.Literals.DEVELOPMENT_PROCESS__FAULTS,
        () -> session.study().getProcesses(),
        "Process");
    return page;
  }

  public static Page programs(Composite parent, Session session) {
    TablePages page = new TablePages(parent, session);
    page.invites = () -> false;
    page.add(
        "Past programs",
        StudyPackage.Literals.DEVELOPMENT_PROCESS__PROGRAMS,
        () -> session.study().getProcesses(),
        "Process");
    return page;
  }

  public static Page populations(Composite parent, Session session) {
    TablePages page = new TablePages(parent, session);
    page.invites = () -> false;
    page.add(
        "Populations of versions",
        StudyPackage.Literals.STUDY__POPULATIONS,
        () -> List.of(session.study()),
        "");
    page.add(
        "Data files",
        StudyPackage.Literals.POPULATION__FILES,
        () -> session.study().getPopulations(),
        "Population");
    return page;
  }

  public static Page notes(Composite parent, Session session) {
    TablePages page = new TablePages(parent, session);
    page.putAway = true;
    page.add(
        "All notes of sources (Add makes one for the selected element)",
        StudyPackage.Literals.ELEMENT__SOURCES,
        () -> Studies.elements(session.study()),
        "Element");
    return page;
  }

  private List<ProtectionSystem> system() {
    return session.system().stream().toList();
  }

  private RowTable<EObject> add(
      String title, EReference list, Supplier<List<? extends EObject>> owners, String ownerColumn) {
    ObjectTable table = new ObjectTable(this, session, title, list, owners, ownerColumn);
    tables.add(table);
    return table.control();
  }

  @Override
  public boolean applies() {
    return !putAway && (invites.getAsBoolean() || !tables.get(0).isEmpty());
  }

  @Override
  public String caption(String title) {
    return tables.get(0).holds(StudyPackage.Literals.PROTECTION_SYSTEM__DEMANDS)
            && Relevance.isPlant(session)
        ? "Events"
        : title;
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    if (!changes.equals(Set.of(Session.Change.RESULTS))) {
      tables.forEach(ObjectTable::refresh);
    }
  }

  @Override
  public boolean shows(EObject object) {
    return tables.stream().anyMatch(table -> table.shows(object));
  }

  @Override
  public boolean settles(Element element, Optional<EStructuralFeature> input) {
    return input.isPresent() && shows(element);
  }

  @Override
  public void startSettling(Element element, Optional<EStructuralFeature> input) {
    tables.stream()
        .filter(table -> table.shows(element))
        .forEach(table -> table.control().edit(element, Labels.of(input.orElseThrow())));
  }

  @Override
  public void commit() {
    tables.forEach(table -> table.control().commit());
  }
}
