package org.divcase.ui.sirius;

import java.util.Optional;
import org.divcase.sirius.Sirius;
import org.divcase.ui.editor.StudyProperties;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;

/** Makes what we contribute to Sirius's extension points. Only Sirius creates it. */
@NonNullByDefault({})
public final class Extensions implements IExecutableExtension, IExecutableExtensionFactory {
  private String element = "";

  @Override
  public void setInitializationData(IConfigurationElement config, String attribute, Object data) {
    element = config.getName();
  }

  @Override
  public Object create() {
    return switch (element) {
      case "listener" -> Sirius.export(Sirius.SessionListener.class, new Following());
      case "beforeAction" ->
          Sirius.export(
              Sirius.BeforeExport.class,
              (Sirius.BeforeExport) (diagram, file) -> Representations.refreshForExport(diagram));
      case "javaActions" -> Sirius.export(Sirius.Action.class, new PlatformTool());
      default -> Sirius.export(Sirius.Properties.class, (Sirius.Properties) Extensions::properties);
    };
  }

  @NonNullByDefault
  private static final class Following implements Sirius.SessionListener {
    @Override
    public void notify(Sirius.Session session, int event) {
      Sessions.changed(session, event);
    }
  }

  @NonNullByDefault
  private static Optional<Object> properties(Object part, String contributor) {
    return Representations.studyOf(part instanceof IEditorPart editor ? editor : null)
        .map(study -> new StudyProperties(study.session(), Representations::shownBy));
  }
}
