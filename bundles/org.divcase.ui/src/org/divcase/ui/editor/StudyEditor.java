package org.divcase.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.ui.Widgets;
import org.divcase.ui.Workspace;
import org.divcase.ui.host.Questions;
import org.divcase.ui.pages.Stages;
import org.divcase.ui.session.Markers;
import org.divcase.ui.session.OpenStudy;
import org.divcase.ui.session.Session;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** Edits one study on several pages. */
@NonNullByDefault({})
public final class StudyEditor extends EditorPart
    implements OpenStudy.Editor, IGotoMarker, IEditingDomainProvider {

  private OpenStudy study;
  private Banner banner;
  private Stages stages;
  private Optional<String> warning = Optional.empty();

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(input);
    try {
      Path path =
          Workspace.path(input)
              .orElseThrow(
                  () -> new PartInitException("Only a file on this machine can be opened."));
      study =
          OpenStudy.open(
              input instanceof IFileEditorInput known ? known.getFile() : Workspace.file(path),
              this);
    } catch (BadInputException | CoreException e) {
      throw new PartInitException(e.getMessage());
    }
    update();
  }

  @Override
  public void update() {
    FileEditorInput input = new FileEditorInput(study.file());
    if (!input.equals(getEditorInput())) {
      setInputWithNotify(input);
    }
    setPartName(input.getName());
    if (banner != null && !banner.isDisposed() && !study.warning().equals(warning)) {
      warning = study.warning();
      banner.warn(warning.map(text -> "⚠ " + text).orElse(""));
    }
    firePropertyChange(PROP_DIRTY);
  }

  public OpenStudy study() {
    return study;
  }

  public Session session() {
    return study.session();
  }

  @Override
  public EditingDomain getEditingDomain() {
    return session().domain();
  }

  public Banner banner() {
    return banner;
  }

  @Override
  public void createPartControl(Composite parent) {
    Session session = session();
    Composite whole = Widgets.grid(parent, 1);
    ((GridLayout) whole.getLayout()).verticalSpacing = 0;
    banner = new Banner(whole, session, study::revert, this::stages);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(banner);
    stages = new Stages(whole, session, getSite(), study::path);
    getSite().setSelectionProvider(new SessionSelection(session, whole));
    UndoActions.bind(getSite(), session, whole);
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(IWorkbenchCommandConstants.FILE_REVERT, new Revert(this, whole));
    update();
  }

  public Stages stages() {
    return stages;
  }

  @Override
  public void setFocus() {
    session().catchUp();
    stages.front().setFocus();
  }

  @Override
  public void gotoMarker(IMarker marker) {
    stages.reveal(marker.getAttribute(Markers.ELEMENT, ""));
  }

  /** Brings the page with this title to the front. */
  public Page show(String title) {
    return stages.show(title);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == IContentOutlinePage.class && study != null) {
      return type.cast(new StudyOutline(session()));
    } else if (type == IPropertySheetPage.class && study != null) {
      return type.cast(
          new StudyProperties(
              session(),
              selected ->
                  Optional.of(selected)
                      .filter(EObject.class::isInstance)
                      .map(EObject.class::cast)));
    }
    return super.getAdapter(type);
  }

  @Override
  public boolean isDirty() {
    return study != null && study.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    boolean agreed = !study.wouldOverwrite() || Questions.overwrite(study.file());
    if (!agreed || !saveTo(study.path())) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*." + Studies.FILE_EXTENSION});
    dialog.setFilterPath(session().folder().toString());
    dialog.setFileName(getPartName());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen != null) {
      Path path =
          Path.of(
              chosen.endsWith("." + Studies.FILE_EXTENSION)
                  ? chosen
                  : chosen + "." + Studies.FILE_EXTENSION);
      boolean asked = path.toString().equals(chosen) || !Files.exists(path);
      if (asked
          || MessageDialog.openQuestion(getSite().getShell(), "Save As", "Replace " + path + "?")) {
        saveTo(path);
      }
    }
  }

  /** Saves the study with current results, and from then on edits that file. */
  public boolean saveTo(Path path) {
    stages.front().commit();
    return Workspace.attempt(
        getSite().getShell(),
        "Not saved",
        () -> {
          if (!study.saveAs(path)) {
            Workspace.open(getSite().getPage(), path);
            getSite().getPage().closeEditor(this, false);
          }
        });
  }

  @Override
  public void dispose() {
    if (study != null) {
      study.closed(this);
    }
    super.dispose();
  }
}
