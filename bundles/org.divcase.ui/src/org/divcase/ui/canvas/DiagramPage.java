package org.divcase.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.divcase.editing.Connections;
import org.divcase.model.Wiring;
import org.divcase.model.study.Defence;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.divcase.model.study.Voter;
import org.divcase.ui.Widgets;
import org.divcase.ui.commands.CommandSet;
import org.divcase.ui.commands.KeyContext;
import org.divcase.ui.commands.PageCommand;
import org.divcase.ui.editor.Page;
import org.divcase.ui.pages.Densities;
import org.divcase.ui.pages.NextStep;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The diagram with its toolbar, its menu and a line that says how to use it. */
public final class DiagramPage extends Page {
  private final DiagramCanvas canvas;
  private final InlineEditor editor;
  private final CommandSet commands;
  private final ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
  private final Label hint;
  private final Action demandTool;

  public DiagramPage(Composite parent, Session session) {
    super(parent, session);
    tools.createControl(this);
    canvas = new DiagramCanvas(this, session);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    // It keeps to one line, or the diagram would change its size with each hint.
    hint = new Label(this, SWT.NONE);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(hint);
    editor = new InlineEditor(canvas, session);
    commands = commands().in(this, canvas, KeyContext.DIAGRAM);
    DiagramCommands work = new DiagramCommands(canvas, editor, session);
    work.install(commands);
    new Gestures(canvas, editor, work, session).install();
    canvas.addListener(SWT.Resize, event -> editor.place());
    demandTool = fillToolBar();
    commands.menu(this::fillMenu);
  }

  public DiagramCanvas canvas() {
    return canvas;
  }

  /** Gives the tool for demands. */
  private Action fillToolBar() {
    commands.tool(tools, "Train", "Train", PageCommand.ADD_TRAIN);
    commands.tool(tools, "Copies", "Copy", PageCommand.ADD_COPIES);
    commands.tool(tools, "Voter", "Voter", PageCommand.ADD_VOTER);
    commands.tool(tools, "Subsystem", "Subsystem", PageCommand.ADD_SUBSYSTEM);
    commands.tool(tools, "Function", "SafetyFunction", PageCommand.ADD_FUNCTION);
    Action demands = commands.tool(tools, "Demand", "Demand", PageCommand.ADD_DEMAND);
    commands.tool(tools, "Process", "DevelopmentProcess", PageCommand.ADD_PROCESS);
    commands.tool(tools, "Connect", "Link", PageCommand.CONNECT);
    tools.add(new Separator());
    commands.tool(tools, "+", "", PageCommand.ZOOM_IN);
    commands.tool(tools, "−", "", PageCommand.ZOOM_OUT);
    commands.tool(tools, "Fit", "", PageCommand.FIT);
    commands.tool(tools, "Fold", "", PageCommand.FOLD);
    tools.update(true);
    return demands;
  }

  private void fillMenu(IMenuManager menu) {
    commands.addTo(
        menu,
        PageCommand.ADD_TRAIN,
        PageCommand.ADD_COPIES,
        PageCommand.ADD_VOTER,
        PageCommand.ADD_SUBSYSTEM,
        PageCommand.ADD_DEMAND,
        PageCommand.ADD_PROCESS,
        PageCommand.ADD_FUNCTION);
    if (isPlant()) {
      commands.addTo(menu, PageCommand.ADD_HARDWARE, PageCommand.ADD_OPERATOR);
    }
    menu.add(new Separator());
    Densities.addTo(menu, session, List.of(session.selected()));
    if (Connections.isSource(session.selected())) {
      commands.addTo(menu, PageCommand.CONNECT);
    }
    commands.addTo(menu, PageCommand.RENAME, PageCommand.DELETE);
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    // The dark theme leaves a toolbar's text black.
    tools.getControl().setForeground(Widgets.colour(Widgets.palette(this).text()));
    canvas.relayout(changes.contains(Session.Change.SELECTION));
    editor.place();
    hint().ifPresent(text -> hint.setText(Widgets.literal(text)));
    demandTool.setText(isPlant() ? "Event" : "Demand");
    tools.getControl().requestLayout();
  }

  private boolean isPlant() {
    return session.system().filter(Wiring::isPlant).isPresent();
  }

  /** What can be done with the selection, or else the next step; empty while that is not known. */
  private Optional<String> hint() {
    EObject selected = session.selected();
    if (selected instanceof Demand) {
      return Optional.of(
          isPlant()
              ? "Drag the event onto each function that it requires, or again to undo that. What it does not rely on is grey."
              : "Drag the demand onto each subsystem or train that it needs. Dragging it there again takes the need away.");
    } else if (selected instanceof SafetyFunction) {
      return Optional.of(
          "Drag onto the function what performs it. Drag the function onto each subsystem that it needs.");
    } else if (selected instanceof DevelopmentProcess) {
      return Optional.of(
          "Drag the process onto each train that it develops. Right-click it for published fault densities.");
    } else if (selected instanceof Voter) {
      return Optional.of(
          "Drag onto the voter what feeds it, then double-click its vote. Until then it is NooN, as for stages in series.");
    } else if (selected instanceof Train train && train.getKind() == TrainKind.OPERATOR) {
      return Optional.of(
          "An operator is credited only for events that state a figure for it, on the Events page.");
    }
    return session
        .outcome()
        .map(
            outcome ->
                session
                    .verdict()
                    .map(verdict -> "Next: " + NextStep.of(outcome, verdict).words())
                    .orElse("Next: add a train."));
  }

  @Override
  public boolean shows(EObject object) {
    return object instanceof Defence
        || object instanceof Subsystem
        || object instanceof Demand
        || object instanceof ProtectionSystem;
  }

  @Override
  public void commit() {
    editor.commit();
  }
}
