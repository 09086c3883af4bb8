package org.divcase.sirius;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.sirius.Seam.Named;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.wiring.BundleWiring;

/**
 * All that DivCase calls or implements of Sirius, GMF and EMF Transaction, which the build does not
 * have. {@link Slot} lists what it reads of their models.
 */
public final class Sirius {
  private static final String SESSION = ".business.api.session.";
  private static final String SYNC = ".common.tools.api.resource.";
  private static final String STATUS = SYNC + "ResourceSetSync$ResourceStatus";
  private static final String TRANSACTION = "org.eclipse.emf.transaction.";
  private static final String LAYOUT = "org.eclipse.gmf.runtime.diagram.ui.services.layout.";

  /** It sees every class that is named here. */
  private static final String BUNDLE = "org.eclipse.sirius.diagram.ui";

  static final Seam SEAM = new Seam(loader());
  private static volatile Api api = SEAM.statics(Api.class);

  private Sirius() {}

  private static ClassLoader loader() {
    return Stream.of(BUNDLE, "org.eclipse.sirius", "org.divcase.sirius")
        .flatMap(name -> Stream.ofNullable(Platform.getBundle(name)))
        .map(bundle -> bundle.adapt(BundleWiring.class).getClassLoader())
        .findFirst()
        .orElseThrow();
  }

  public static boolean isInstalled() {
    return Platform.getBundle(BUNDLE) != null;
  }

  /** What to tell the user if the Sirius that is installed lacks any of these names. */
  public static Optional<String> misfit() {
    List<String> missing = new ArrayList<>(SEAM.missing(Sirius.class.getClasses()));
    missing.addAll(Slot.missing());
    return missing.isEmpty() ? Optional.empty() : Optional.of(lacking(missing));
  }

  static String lacking(List<String> names) {
    return "DivCase needs Sirius 7.4 or 7.5, so use its own editor or install one of those. This Sirius lacks "
        + String.join(", ", names)
        + ".";
  }

  public static Api api() {
    return api;
  }

  /** Puts something else in Sirius's place, for tests. Gives what was there. */
  public static Api replace(Api other) {
    Api before = api;
    api = other;
    return before;
  }

  /** The object behind one of these interfaces, if it is of that class. */
  public static <T> Optional<T> as(Class<T> mirror, @Nullable Object object) {
    return SEAM.as(mirror, object);
  }

  /** Our object as Sirius's own interface, for its extension points. */
  public static Object export(Class<?> mirror, Object ours) {
    return SEAM.export(mirror, ours);
  }

  /** Sirius's singletons, constants and constructors. */
  public interface Api {
    @Named(SESSION + "SessionManager#INSTANCE")
    Manager sessions();

    @Named(SESSION + "factory.SessionFactory#INSTANCE")
    Factory factory();

    @Named(".ui.business.api.session.SessionUIManager#INSTANCE")
    UiManager editing();

    @Named(".business.api.dialect.DialectManager#INSTANCE")
    Dialects dialects();

    @Named(".ui.business.api.dialect.DialectUIManager#INSTANCE")
    UiDialects editors();

    @Named(".business.api.componentization.ViewpointRegistry#getInstance")
    Viewpoints viewpoints();

    @Named(".diagram.ui.business.api.view.SiriusLayoutDataManager#INSTANCE")
    Layouts layouts();

    @Named("org.eclipse.gmf.runtime.notation.NotationFactory#eINSTANCE")
    NotationFactory notation();

    @Named(SESSION + "ViewpointSelector#new")
    Selector selector(Session session);

    @Named(".business.api.dialect.command.RefreshRepresentationsCommand#new")
    Command refresh(EditingDomain domain, IProgressMonitor monitor, List<EObject> representations);

    @Named(SYNC + "ResourceSyncClient$ResourceStatusChange#new")
    Object change(Resource resource, Object status, Object before);

    /** One of our editors, as a session wants it. */
    default Editor editor(Object ours) {
      return as(Editor.class, export(Editor.class, ours)).orElseThrow();
    }

    @Named(".ext.base.Options#newSome")
    Object some(Object value);

    @Named(TRANSACTION + "NotificationFilter#NOT_TOUCH")
    Filter notTouch();

    @Named(SESSION + "SessionListener#CLOSING")
    int closing();

    @Named(SESSION + "SessionListener#REPLACED")
    int replaced();

    @Named(SESSION + "SessionStatus#DIRTY")
    Object dirty();

    @Named(SESSION + "ReloadingPolicy$Action#RELOAD")
    Object reload();

    @Named(STATUS + "#CHANGED")
    Object changed();

    @Named(STATUS + "#CHANGES_CANCELED")
    Object dropped();

    @Named(STATUS + "#CONFLICTING_CHANGED")
    Object conflicting();
  }

  /** A set of diagrams with the models that they show. */
  @Named(SESSION + "Session")
  public interface Session {
    boolean isOpen();

    void open(IProgressMonitor monitor);

    void save(IProgressMonitor monitor);

    void close(IProgressMonitor monitor);

    Object getStatus();

    Collection<Resource> getSemanticResources();

    void addSemanticResource(URI uri, IProgressMonitor monitor);

    Collection<EObject> getSelectedViewpoints(boolean ofReferencedFiles);

    EditingDomain getTransactionalEditingDomain();

    Broker getEventBroker();

    ReloadingPolicy getReloadingPolicy();

    void setReloadingPolicy(ReloadingPolicy policy);

    SavingPolicy getSavingPolicy();

    void setSavingPolicy(SavingPolicy policy);

    @Named(SYNC + "ResourceSyncClient#statusesChanged")
    void statusesChanged(List<Object> changes);

    @Named(
        ".business.internal.session.danalysis.DAnalysisSessionImpl#setSaveInExclusiveTransaction")
    void lockWhileSaving(boolean lock);
  }

  /** Knows the sessions. */
  @Named(SESSION + "SessionManager")
  public interface Manager {
    Collection<Session> getSessions();

    Session getSession(URI diagrams, IProgressMonitor monitor);
  }

  /** Is told of sessions, on whichever thread Sirius works. */
  @Named(SESSION + "SessionManagerListener")
  public interface SessionListener {
    default void notifyAddSession(Session session) {}

    default void notify(Session session, int event) {}
  }

  /** Makes a file of diagrams. */
  @Named(SESSION + "factory.SessionFactory")
  public interface Factory {
    Session createSession(URI diagrams, IProgressMonitor monitor);
  }

  /** Says what to do about a file that has changed. */
  @Named(SESSION + "ReloadingPolicy")
  public interface ReloadingPolicy {
    List<Object> getActions(Session session, Resource resource, Object status);
  }

  /** Writes a session's files, and gives those that it wrote. */
  @Named(SESSION + "SavingPolicy")
  public interface SavingPolicy {
    Collection<Resource> save(
        Iterable<Resource> all, @Nullable Map<?, ?> options, IProgressMonitor monitor);
  }

  /** Runs triggers. */
  @Named(SESSION + "SessionEventBroker")
  public interface Broker {
    void addLocalTrigger(Filter filter, Trigger trigger);
  }

  /** Adds to a transaction, in order with Sirius's own additions. */
  @Named(SESSION + "ModelChangeTrigger")
  public interface Trigger {
    int priority();

    Object localChangesAboutToCommit(Collection<Notification> changes);
  }

  /** Chooses notifications. */
  @Named(TRANSACTION + "NotificationFilter")
  public interface Filter {}

  /** A session's editing domain. */
  @Named(TRANSACTION + "TransactionalEditingDomain")
  public interface Domain {
    void addResourceSetListener(Follower follower);

    void removeResourceSetListener(Follower follower);
  }

  /** Adds to a transaction, once all triggers have run. */
  @Named(TRANSACTION + "ResourceSetListener")
  public interface Follower {
    Filter getFilter();

    boolean isPrecommitOnly();

    boolean isAggregatePrecommitListener();

    Optional<Command> transactionAboutToCommit(Changes changes);
  }

  /** What a transaction has done. */
  @Named(TRANSACTION + "ResourceSetChangeEvent")
  public interface Changes {
    List<Notification> getNotifications();
  }

  /** A session's command stack. Unlike a plain one, it does not hide a command's failure. */
  @Named("org.eclipse.emf.workspace.IWorkspaceCommandStack")
  public interface Stack {
    void execute(Command command, Map<?, ?> options);

    IOperationHistory getOperationHistory();

    IUndoContext getDefaultUndoContext();
  }

  /** Knows each session's editors. */
  @Named(".ui.business.api.session.SessionUIManager")
  public interface UiManager {
    Editing getOrCreateUISession(Session session);
  }

  /** One session's editors. */
  @Named(".ui.business.api.session.IEditingSession")
  public interface Editing {
    void open();

    void attachEditor(Editor editor);

    void detachEditor(Editor editor, boolean dropEdits);

    Collection<DialectEditor> getEditors();

    void closeEditors(boolean save, List<DialectEditor> editors);
  }

  /** Any editor that a session counts among its own. */
  @Named(".ui.business.api.editor.ISiriusEditor")
  public interface Editor {}

  /** The editor of a diagram or table. */
  @Named(".ui.business.api.dialect.DialectEditor")
  public interface DialectEditor {
    Optional<EObject> getRepresentation();

    Object getSite();
  }

  /** The editor of a table. */
  @Named("org.eclipse.emf.common.ui.viewer.IViewerProvider")
  public interface TableEditor {
    Optional<Object> getViewer();
  }

  /** Finds and makes diagrams and tables. */
  @Named(".business.api.dialect.DialectManager")
  public interface Dialects {
    Collection<EObject> getAllRepresentationDescriptors(Session session);

    Collection<EObject> getAvailableRepresentationDescriptions(
        Collection<EObject> viewpoints, EObject target);

    void createRepresentation(
        String title,
        EObject target,
        EObject description,
        Session session,
        IProgressMonitor monitor);
  }

  /** Opens them. */
  @Named(".ui.business.api.dialect.DialectUIManager")
  public interface UiDialects {
    Optional<Object> openEditor(Session session, EObject representation, IProgressMonitor monitor);
  }

  /** Knows the viewpoints. */
  @Named(".business.api.componentization.ViewpointRegistry")
  public interface Viewpoints {
    void registerFromPlugin(String path);

    Collection<EObject> getViewpoints();
  }

  /** Turns a viewpoint on in a session. */
  @Named(SESSION + "ViewpointSelector")
  public interface Selector {
    void selectViewpoint(
        EObject viewpoint, boolean createRepresentations, IProgressMonitor monitor);
  }

  /** Is told before a diagram is exported as a picture. */
  @Named(".ui.tools.api.actions.export.IBeforeExport")
  public interface BeforeExport {
    void beforeExportRepresentationAsImage(EObject representation, IPath file);
  }

  /** Gives an editor its Properties view; without one it keeps its own. */
  @Named(".ui.tools.api.properties.ISiriusPropertySheetPageProvider")
  public interface Properties {
    Optional<Object> getPropertySheetPage(Object editor, String contributor);
  }

  /** A step of a tool that is written in Java. */
  @Named(".tools.api.ui.IExternalJavaAction")
  public interface Action {
    boolean canExecute(Collection<EObject> places);

    void execute(Collection<EObject> places, Map<String, Object> parameters);
  }

  /** By diagram, the views that Sirius has yet to place. */
  @Named(".diagram.ui.business.api.view.SiriusLayoutDataManager")
  public interface Layouts {
    Map<EObject, Set<EObject>> getCreatedViewForLayoutAll();

    Map<EObject, Set<EObject>> getCreatedViewForInitPositionLayout();

    void removeLayoutViews(EObject diagram);
  }

  /** Marks a diagram that its first editor is to lay out. */
  @Named(".diagram.business.internal.dialect.NotYetOpenedDiagramAdapter")
  public interface Unopened {}

  /** Lays boxes out. */
  @Named(LAYOUT + "ILayoutNodeProvider")
  public interface LayoutProvider {
    boolean provides(Object operation);

    boolean canLayoutNodes(List<LayoutNode> nodes, boolean selection, @Nullable Object hint);

    Runnable layoutLayoutNodes(List<LayoutNode> nodes, boolean selection, @Nullable Object hint);
  }

  /** A request to do so. */
  @Named(LAYOUT + "ILayoutNodeOperation")
  public interface LayoutOperation {
    List<LayoutNode> getLayoutNodes();

    @Named("#shouldOffsetFromBoundingBox")
    boolean isForSelection();
  }

  /** A box to lay out. */
  @Named(LAYOUT + "ILayoutNode")
  public interface LayoutNode {
    EObject getNode();
  }

  /** A box, with or without others in it. */
  @Named(".diagram.AbstractDNode")
  public interface Box {}

  /** A box that holds others. */
  @Named(".diagram.DNodeContainer")
  public interface Container {}

  /** What the viewpoint says of a diagram, as opposed to a table. */
  @Named(".diagram.description.DiagramDescription")
  public interface DiagramDescription {}

  /** Makes the parts of GMF's notation. */
  @Named("org.eclipse.gmf.runtime.notation.NotationFactory")
  public interface NotationFactory {
    EObject createIdentityAnchor();
  }
}
