package org.divcase.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.OpenPoint;
import org.divcase.analysis.Verdict;
import org.divcase.diagram.picture.Palette;
import org.divcase.model.Labels;
import org.divcase.model.Severity;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.ui.Widgets;
import org.divcase.ui.pages.OverviewPage;
import org.divcase.ui.pages.Stages;
import org.divcase.ui.session.Session;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** The strip above every page: the verdict, the choice of system, and why an edit was refused. */
public final class Banner extends Composite {
  private final Session session;
  private final Label verdict;
  private final StyledText detail;
  private final Combo systems;
  private final Link conflict;

  Banner(Composite parent, Session session, Runnable reload, Supplier<Stages> stages) {
    super(parent, SWT.NONE);
    this.session = session;
    Widgets.ownColours(this);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 5).spacing(8, 1).applyTo(this);
    verdict = Widgets.ownColours(Widgets.paragraph(this, ""));
    verdict.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    systems = new Combo(this, SWT.READ_ONLY);
    systems.setToolTipText("The system that the pages show");
    GridDataFactory.swtDefaults().span(1, 2).hint(170, SWT.DEFAULT).applyTo(systems);
    systems.addListener(
        SWT.Selection,
        event -> session.select(session.study().getSystems().get(systems.getSelectionIndex())));
    // Not a Link, which would read users' names as markup.
    detail = Widgets.ownColours(new StyledText(this, SWT.WRAP | SWT.READ_ONLY | SWT.NO_FOCUS));
    detail.setCaret(null);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(detail);
    Widgets.links(detail, OpenPoint.class, point -> stages.get().settle(point));
    Widgets.links(
        detail,
        Severity.class,
        any ->
            stages
                .get()
                .show(OverviewPage.class::isInstance)
                .ifPresent(page -> ((OverviewPage) page).showWarnings()));
    parent.addListener(SWT.Resize, event -> ((GridData) getLayoutData()).heightHint = SWT.DEFAULT);
    conflict = new Link(this, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(conflict);
    conflict.addListener(SWT.Selection, event -> reload.run());
    session.listen(this, change -> refresh());
    warn("");
  }

  /** The verdict as it is shown. */
  public String headline() {
    return verdict.getText();
  }

  /** Says what has happened to the file, with a link to reload it; empty text takes that away. */
  void warn(String markup) {
    conflict.setText(markup);
    refresh();
  }

  private void refresh() {
    Palette palette = Widgets.palette(this);
    Optional<Verdict> current = session.verdict();
    String otherwise =
        session.outcome().isEmpty() ? session.waiting() : "This study has no system.";
    verdict.setText(
        Widgets.literal(
            current.map(v -> v.status().symbol() + " " + v.headline()).orElse(otherwise)));
    boolean refused = !session.message().isEmpty();
    detail.setText(refused ? session.message() : current.map(Banner::detail).orElse(" "));
    current.filter(shown -> !refused).ifPresent(shown -> addLinks(shown, palette));
    current.filter(shown -> !refused).ifPresent(shown -> addWarnings(palette));
    Color background = Widgets.colour(palette.tint(palette.of(current.map(Verdict::status)), 0.16));
    Stream.of(this, verdict, detail, conflict)
        .forEach(control -> control.setBackground(background));
    verdict.setForeground(Widgets.colour(palette.text()));
    detail.setForeground(Widgets.colour(refused ? palette.red() : palette.text()));

    List<ProtectionSystem> all = session.study().getSystems();
    String[] names = all.stream().map(Labels::name).toArray(String[]::new);
    if (!Arrays.equals(names, systems.getItems())) {
      systems.setItems(names);
    }
    session.system().ifPresent(system -> systems.select(all.indexOf(system)));
    Widgets.show(systems, all.size() > 1);
    ((GridLayout) getLayout()).numColumns = all.size() > 1 ? 2 : 1;
    Widgets.show(conflict, !conflict.getText().isEmpty());
    // It does not shrink, or the pages below would jump up and down with every edit.
    if (getLayoutData() instanceof GridData place && getSize().x > 0) {
      place.heightHint = Math.max(getSize().y, computeSize(getSize().x, SWT.DEFAULT, true).y);
    }
    Stream.of(verdict, detail, conflict).forEach(Control::requestLayout);
  }

  /** Why there is no claim, or what must not be overlooked in one. The overview has the rest. */
  private static String detail(Verdict shown) {
    if (!shown.status().hasClaim()) {
      return shown.basis();
    }
    int points = shown.singlePoints().size();
    List<String> rejected = shown.rejections().stream().map(Judgement::label).toList();
    return (points == 0 ? "" : Labels.count(points, "single point") + " of software failure. ")
        + (rejected.isEmpty() ? "" : "Rejected: " + String.join("; ", rejected) + ". ")
        + shown.settlement(OpenPoint::action);
  }

  /** The open points stand at the end of the text, in order. */
  private void addLinks(Verdict shown, Palette palette) {
    int from = detail.getCharCount() - shown.settlement(OpenPoint::action).length();
    for (OpenPoint point : shown.openPoints()) {
      from = detail.getText().indexOf(point.action(), from);
      link(from, point.action(), point, palette.blue());
    }
  }

  private void addWarnings(Palette palette) {
    int count = OverviewPage.warnings(session).size();
    if (count > 0) {
      String words = "⚠\u00a0" + count + (count == 1 ? "\u00a0warning" : "\u00a0warnings");
      detail.append(detail.getText().isBlank() ? words : " " + words);
      link(detail.getCharCount() - words.length(), words, Severity.WARNING, palette.amber());
    }
  }

  private void link(int from, String words, Object target, java.awt.Color colour) {
    StyleRange link = new StyleRange(from, words.length(), Widgets.colour(colour), null);
    link.underline = true;
    link.data = target;
    detail.setStyleRange(link);
  }
}
