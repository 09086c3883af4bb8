package org.divcase.ui.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.OpenPoint;
import org.divcase.ui.Widgets;
import org.divcase.ui.canvas.DiagramPage;
import org.divcase.ui.commands.CommandSet;
import org.divcase.ui.editor.Page;
import org.divcase.ui.help.Topic;
import org.divcase.ui.session.Session;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.services.IServiceLocator;

/**
 * The editor's pages, arranged by the stages of the work. A page that the study has no use for has
 * no tab, and is offered under "More".
 */
public final class Stages {
  private final Session session;
  private final CTabFolder stages;
  private final List<Entry> entries = new ArrayList<>();
  private Optional<Entry> front = Optional.empty();

  /** The page that was last in front in each stage. */
  private final Map<Control, Entry> last = new HashMap<>();

  /**
   * @param stage the page itself, or the folder that it shares
   */
  private record Entry(String title, Page page, Control stage) {}

  public Stages(Composite parent, Session session, IServiceLocator site, Supplier<Path> file) {
    this.session = session;
    stages = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(stages);
    alone("Overview", new OverviewPage(stages, session, this));
    CTabFolder describe = shared("Describe");
    add("Diagram", new DiagramPage(describe, session));
    add("System", new SystemPage(describe, session));
    add("Trains", TablePages.trains(describe, session));
    add("Voters", TablePages.voters(describe, session));
    add("Functions", TablePages.functions(describe, session));
    add("Demands", TablePages.demands(describe, session));
    add("Matrix", new MatrixPage(describe, session));
    CTabFolder evidence = shared("Evidence");
    add("Processes", TablePages.processes(evidence, session));
    add("Past programs", TablePages.programs(evidence, session));
    add("Populations", TablePages.populations(evidence, session));
    add("Experience", new ExperiencePage(evidence, session));
    add("Traits", new TraitsPage(evidence, session));
    add("Sources", new SourcesPage(evidence, session));
    add("Source notes", TablePages.notes(evidence, session));
    alone("Review", new ReviewPage(stages, session));
    CTabFolder results = shared("Results");
    add("Defence in depth", new DepthPage(results, session, this));
    for (Contribution analysis : session.analyses().inReadingOrder()) {
      add(analysis.name(), new ResultsPage(results, session, analysis));
    }
    add("Changes", new ChangesPage(results, session, file));
    alone("Export", new ExportPage(stages, session, this));
    for (Entry entry : entries) {
      entry
          .page()
          .commands()
          .join(site, Topic.ofTab(entry.page() instanceof ResultsPage ? "Results" : entry.title()));
    }
    stages.addListener(SWT.Selection, event -> enter(stages.getSelection().getControl()));
    session.listen(stages, change -> arrange());
    // There is nothing to give an overview of until the first figure has been entered.
    boolean blank =
        session.study().getProcesses().isEmpty()
            && session.study().getPopulations().isEmpty()
            && session.study().getSystems().stream()
                .flatMap(system -> system.getTrains().stream())
                .allMatch(train -> train.getPfd1() == null);
    show(entries.get(blank ? 1 : 0));
  }

  private void stage(String title, Control control) {
    CTabItem tab = new CTabItem(stages, SWT.NONE);
    tab.setData(title);
    tab.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    tab.setControl(control);
  }

  private void alone(String title, Page page) {
    stage(title, page);
    entries.add(new Entry(title, page, page));
  }

  private CTabFolder shared(String title) {
    CTabFolder folder = new CTabFolder(stages, SWT.TOP | SWT.FLAT);
    stage(title, folder);
    Link more = new Link(folder, SWT.NONE);
    more.setText("<a>More…</a> ");

    more.addListener(SWT.Selection, event -> offerMore(folder, more));
    folder.setTopRight(more, SWT.RIGHT);
    folder.addListener(SWT.Selection, event -> show((Entry) event.item.getData()));
    return folder;
  }

  private void add(String title, Page page) {
    page.setVisible(false);
    entries.add(new Entry(title, page, page.getParent()));
  }

  private void offerMore(CTabFolder folder, Link more) {
    MenuManager menu = new MenuManager();
    in(folder)
        .filter(entry -> !hasTab(entry))
        .forEach(
            entry ->
                menu.add(CommandSet.action(Widgets.literal(entry.title()), () -> show(entry))));
    menu.createContextMenu(more).setVisible(true);
  }

  private Stream<Entry> in(Control stage) {
    return entries.stream().filter(entry -> entry.stage() == stage);
  }

  private boolean hasTab(Entry entry) {
    return entry.page().applies() || front.filter(entry::equals).isPresent();
  }

  private void enter(Control stage) {
    Stream.concat(Stream.ofNullable(last.get(stage)), in(stage))
        .filter(this::hasTab)
        .findFirst()
        .or(() -> in(stage).findFirst())
        .ifPresent(this::show);
  }

  /** Gives a tab to each page of the stage in front that should have one. */
  private void arrange() {
    for (CTabItem tab : stages.getItems()) {
      String title = (String) tab.getData();
      tab.setText(
          " " + (tab.getControl() instanceof Page page ? page.caption(title) : title) + " ");
    }
    if (front.map(Entry::stage).orElse(stages) instanceof CTabFolder folder && folder != stages) {
      List<Entry> wanted = in(folder).filter(this::hasTab).toList();
      Stream.of(folder.getItems())
          .filter(tab -> !wanted.contains(tab.getData()))
          .forEach(tab -> retire(folder, tab));
      for (int i = 0; i < wanted.size(); i++) {
        Entry entry = wanted.get(i);
        if (i == folder.getItemCount() || folder.getItem(i).getData() != entry) {
          CTabItem tab = new CTabItem(folder, SWT.NONE, i);
          tab.setData(entry);
          tab.setControl(entry.page());
        }
        folder.getItem(i).setText(Widgets.literal(entry.page().caption(entry.title())));
      }
      folder.setSelection(wanted.indexOf(front.orElseThrow()));
      folder.getTopRight().setVisible(wanted.size() < in(folder).count());
    }
  }

  /** A folder would select a neighbour by itself, and tell its listeners. */
  private static void retire(CTabFolder folder, CTabItem tab) {
    tab.getControl().setVisible(false);
    tab.setControl(null);
    Listener[] listeners = folder.getListeners(SWT.Selection);
    Stream.of(listeners).forEach(each -> folder.removeListener(SWT.Selection, each));
    tab.dispose();
    Stream.of(listeners).forEach(each -> folder.addListener(SWT.Selection, each));
  }

  private Page show(Entry entry) {
    Control focus = stages.getDisplay().getFocusControl();
    boolean handsOver =
        front
            .filter(
                old ->
                    old != entry
                        && Stream.iterate(focus, Objects::nonNull, Control::getParent)
                            .anyMatch(old.page()::equals))
            .isPresent();
    front.filter(old -> old != entry).ifPresent(old -> old.page().setShowing(false));
    front = Optional.of(entry);
    last.put(entry.stage(), entry);
    Stream.of(stages.getItems())
        .filter(tab -> tab.getControl() == entry.stage())
        .forEach(stages::setSelection);
    arrange();
    entry.page().setShowing(true);
    if (handsOver) {
      entry.page().setFocus();
    }
    return entry.page();
  }

  /** Brings the first page that passes the test to the front. */
  public Optional<Page> show(Predicate<Page> wanted) {
    return entries.stream().filter(entry -> wanted.test(entry.page())).findFirst().map(this::show);
  }

  /** Brings the page or the stage with this title to the front. */
  public Page show(String title) {
    entries.stream()
        .filter(entry -> entry.title().equals(title))
        .findFirst()
        .ifPresentOrElse(
            this::show,
            () ->
                enter(
                    Stream.of(stages.getItems())
                        .filter(tab -> title.equals(tab.getData()))
                        .findFirst()
                        .orElseThrow()
                        .getControl()));
    return front();
  }

  public Page front() {
    return front.orElseThrow().page();
  }

  /** Every page, with its title, whether it has a tab or not. */
  public Map<Page, String> pages() {
    Map<Page, String> pages = new LinkedHashMap<>();
    entries.forEach(entry -> pages.put(entry.page(), entry.title()));
    return pages;
  }

  /** Turns to where the point is settled, with the cursor in its field. */
  public void settle(OpenPoint point) {
    session
        .element(point.element().getId())
        .ifPresent(
            element -> {
              session.select(element);
              show(page -> page.settles(element, point.feature()))
                  .ifPresent(page -> page.startSettling(element, point.feature()));
            });
  }

  /** Selects the element of this id, on the page in front if that can show it. */
  public void reveal(String id) {
    session
        .element(id)
        .ifPresent(
            element -> {
              session.select(element);
              if (!front().shows(element)) {
                show(page -> page.shows(element));
              }
            });
  }
}
