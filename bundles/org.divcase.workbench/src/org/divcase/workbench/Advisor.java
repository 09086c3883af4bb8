package org.divcase.workbench;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.divcase.ui.Examples;
import org.divcase.ui.Perspective;
import org.divcase.ui.Workspace;
import org.divcase.ui.sirius.Diagrams;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.osgi.service.event.EventHandler;

/** Sets the window up, and shows the study that was asked for or, at first, the example. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  private static final String IDE_ICONS = "platform:/plugin/org.eclipse.ui.ide/icons/full/";
  private static final String LAST_EVENT = "org/divcase/workbench/closing";

  private final Optional<Path> study;
  private final boolean inSirius;

  Advisor(Optional<Path> study, boolean inSirius) {
    this.inSirius = inSirius;
    this.study = study;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    // The examples are Sirius projects too. Eclipse reads no product default for this setting.
    IEclipsePreferences resources = InstanceScope.INSTANCE.getNode(ResourcesPlugin.PI_RESOURCES);
    String missingNature = ResourcesPlugin.PREF_MISSING_NATURE_MARKER_SEVERITY;
    resources.putInt(missingNature, resources.getInt(missingNature, -1));
    // What the IDE's own application does for Project Explorer and Problems.
    IDE.registerAdapters();
    Map.of(
            IDE.SharedImages.IMG_OBJ_PROJECT,
            "obj16/prj_obj.svg",
            IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
            "obj16/cprj_obj.svg",
            "IMG_OBJS_ERROR_PATH",
            "obj16/error_tsk.svg",
            "IMG_OBJS_WARNING_PATH",
            "obj16/warn_tsk.svg",
            "IMG_OBJS_INFO_PATH",
            "obj16/info_tsk.svg",
            "IMG_ETOOL_PROBLEM_CATEGORY",
            "etool16/problem_category.svg",
            "IMG_ETOOL_PROBLEMS_VIEW",
            "eview16/problems_view.svg",
            "IMG_ETOOL_PROBLEMS_VIEW_ERROR",
            "eview16/problems_view_error.svg",
            "IMG_ETOOL_PROBLEMS_VIEW_WARNING",
            "eview16/problems_view_warning.svg",
            "IMG_ETOOL_PROBLEMS_VIEW_INFO",
            "eview16/problems_view_info.svg")
        .forEach(
            (key, path) ->
                configurer.declareImage(
                    key,
                    ImageDescriptor.createFromURI(java.net.URI.create(IDE_ICONS + path)),
                    true));
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WorkbenchWindowAdvisor(configurer) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
            new Point(Math.min(1500, screen.width), Math.min(950, screen.height)));
        configurer.setShowProgressIndicator(true);
        configurer.setShowCoolBar(false);
      }

      @Override
      public void postWindowOpen() {
        WindowTitle.follow(configurer);
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0];
    Workspace.attempt(
        window.getShell(),
        "DivCase",
        () -> {
          if (study.isPresent()) {
            Workspace.open(window.getActivePage(), study.get());
            if (inSirius) {
              Diagrams.openIfAtHand(study.get());
            }
          } else if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
            Examples.open(window.getActivePage(), Examples.FIRST);
          }
        });
  }

  /**
   * Another thread delivers posted events, such as "start-up complete", and needs the display for
   * each listener. Keys go first, so an early Exit or Restart would dispose of the display under
   * it. Events arrive in order: once one more has arrived, none is left.
   */
  @Override
  public boolean preShutdown() {
    IWorkbench workbench = getWorkbenchConfigurer().getWorkbench();
    IEventBroker events = workbench.getService(IEventBroker.class);
    AtomicBoolean arrived = new AtomicBoolean();
    EventHandler listener = event -> arrived.set(true);
    if (events != null && events.subscribe(LAST_EVENT, listener) && events.post(LAST_EVENT, null)) {
      while (!arrived.get()) {
        if (!workbench.getDisplay().readAndDispatch()) {
          workbench.getDisplay().sleep();
        }
      }
      events.unsubscribe(listener);
    }
    return true;
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
