package org.divcase.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.plant.Depth;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.diagram.picture.Palette;
import org.divcase.evidence.document.Block;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.Element;
import org.divcase.model.study.Train;
import org.divcase.ui.Widgets;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A plant's events against its pieces of software: what is left if that piece fails. */
public final class DepthPage extends Page {
  private static final List<String> FIRST = List.of("Event", "Claim", "Share");

  private static final List<String> WIDEST =
      List.of("A name of middling size", "8.8888e-8", "0.0888%");

  private final Stages stages;
  private final Table table;
  private final BlockView view;
  private Optional<Plant> plant = Optional.empty();
  private List<Event> events = List.of();
  private List<Train> pieces = List.of();

  DepthPage(Composite parent, Session session, Stages stages) {
    super(parent, session);
    this.stages = stages;
    Widgets.paragraph(
        this,
        "Under each piece of software: the event's claim if that piece failed on every demand. A dash: the event does not rely on it.");
    table = new Table(this, SWT.BORDER | SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 260).applyTo(table);
    table.addListener(
        SWT.SetData,
        event -> {
          // While the table is being emptied, GTK may ask for a row that has already gone.
          if (event.index >= 0 && event.index < events.size()) {
            fill((TableItem) event.item, events.get(event.index));
          }
        });
    table.addListener(SWT.Selection, event -> chosen().ifPresent(session::select));
    table.addListener(SWT.DefaultSelection, event -> showOnDiagram());
    table.addListener(SWT.Resize, event -> fitColumns());
    view = new BlockView(this);
  }

  /** What is said of the event that is selected. */
  public String text() {
    return view.control().getText();
  }

  @Override
  public boolean applies() {
    return Relevance.isPlant(session);
  }

  private Optional<Element> chosen() {
    return Optional.of(table.getSelectionIndex())
        .filter(row -> row >= 0)
        .flatMap(row -> session.element(events.get(row).demand().getId()));
  }

  private void showOnDiagram() {
    chosen().ifPresent(session::select);
    stages.show("Diagram");
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    Optional<Plant> now =
        session
            .outcome()
            .flatMap(
                outcome -> session.verdict().flatMap(verdict -> Plant.claimed(outcome, verdict)));
    if (!now.equals(plant)) {
      plant = now;
      table.removeAll();
      events = plant.map(Plant::ranked).orElse(List.of());
      pieces = plant.map(Plant::software).orElse(pieces);
      setColumns(Stream.concat(FIRST.stream(), pieces.stream().map(Labels::name)).toList());
      table.setItemCount(events.size());
    }
    if (events.isEmpty()) {
      view.show(
          Findings.saying(
              session.outcome().isEmpty()
                  ? session.waiting()
                  : "There is no table until the system has events with frequencies, and a claim."));
      return;
    }
    String selected = session.selected() instanceof Element element ? element.getId() : "";
    int row =
        Math.max(
            0, events.stream().map(event -> event.demand().getId()).toList().indexOf(selected));
    table.setSelection(row);
    view.show(details(plant.orElseThrow(), events.get(row)));
  }

  private void setColumns(List<String> titles) {
    Stream.of(table.getColumns()).skip(titles.size()).forEach(TableColumn::dispose);
    for (int i = 0; i < titles.size(); i++) {
      TableColumn column =
          i < table.getColumnCount() ? table.getColumn(i) : new TableColumn(table, SWT.NONE);
      column.setText(Widgets.literal(titles.get(i)));
      column.setToolTipText(column.getText());
    }
    fitColumns();
  }

  /** Many pieces scroll sideways, and are never squeezed until they cannot be read. */
  private void fitColumns() {
    GC gc = new GC(table);
    int[] widths = new int[table.getColumnCount()];
    for (int i = 0; i < widths.length; i++) {
      gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      int header = gc.stringExtent(table.getColumn(i).getText()).x;
      gc.setFont(table.getFont());
      widths[i] =
          14
              + Math.max(
                  header, gc.stringExtent(i < FIRST.size() ? WIDEST.get(i) : "Unprotected").x);
    }
    gc.dispose();
    int spare = Math.max(0, table.getClientArea().width - IntStream.of(widths).sum() - 4);
    for (int i = 0; i < widths.length; i++) {
      table.getColumn(i).setWidth(widths[i] + (i == 0 ? spare : 0));
    }
  }

  private void fill(TableItem item, Event event) {
    Plant whole = plant.orElseThrow();
    item.setText(
        new String[] {
          Labels.name(event.demand()),
          Numbers.up(whole.claim(event)),
          Numbers.percent(whole.contribution(event))
        });
    Palette palette = Widgets.palette(this);
    for (int i = 0; i < pieces.size(); i++) {
      Depth depth = whole.depth(event, pieces.get(i));
      item.setText(
          FIRST.size() + i,
          depth.state() == Depth.State.PROTECTED ? Numbers.up(depth.claim()) : depth.words());
      if (depth.state() == Depth.State.UNPROTECTED) {
        item.setForeground(FIRST.size() + i, Widgets.colour(palette.red()));
      }
    }
  }

  private List<Block> details(Plant whole, Event event) {
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                TextPage.line(
                    Labels.name(event.demand()),
                    TextPage.plain(
                        "It occurs "
                            + event.demand().getFrequency()
                            + ", and goes unprotected at most "
                            + whole.shown(whole.frequency(event))
                            + ". "),
                    view.link("Show on the diagram", this::showOnDiagram))));
    blocks.add(
        new Block.Paragraph(
            "Cut sets",
            event.protection().exists()
                ? event.protection().cutSets().stream()
                    .map(set -> set.stream().map(Labels::name).collect(Collectors.joining(" + ")))
                    .collect(Collectors.joining("; "))
                : "Nothing protects against it."));
    for (Train piece : pieces) {
      Depth depth = whole.depth(event, piece);
      if (depth.state() == Depth.State.PROTECTED) {
        blocks.add(new Block.Paragraph("If " + Labels.name(piece) + " fails", depth.words()));
      }
    }
    event
        .protection()
        .reliance()
        .failed()
        .forEach(
            failed ->
                blocks.add(
                    new Block.Paragraph(
                        "No credit for "
                            + Labels.name(failed.train())
                            + failed
                                .within()
                                .map(function -> " in " + Labels.name(function))
                                .orElse(""),
                        failed.reason().words())));
    return blocks;
  }
}
