package org.divcase.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.Widgets;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The study as a tree. Long lists are folded into runs, which keeps the tree quick. */
@NonNullByDefault({})
final class StudyOutline extends ContentOutlinePage {
  private static final int RUN = 100;

  private final Session session;

  /** Part of a long list. */
  private record Run(EObject owner, EReference list, int from) {
    List<EObject> members() {
      List<EObject> all = Studies.list(owner, list);
      return all.subList(Math.min(from, all.size()), Math.min(from + RUN, all.size()));
    }
  }

  StudyOutline(Session session) {
    this.session = session;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Content());
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(StudyOutline::text, StudyOutline::image));
    tree.setInput(session);
    tree.expandToLevel(2);
    tree.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof EObject object
              && tree.getTree().isFocusControl()) {
            session.select(object);
          }
        });
    session.listen(
        tree.getTree(),
        change -> {
          if (change == Session.Change.MODEL) {
            tree.refresh();
          } else if (change == Session.Change.SELECTION && !tree.getTree().isFocusControl()) {
            tree.setSelection(new StructuredSelection(session.selected()), true);
          }
        });
    UndoActions.bind(getSite(), session, tree.getTree());
  }

  private static String text(Object node) {
    if (node instanceof Run run) {
      return Labels.sentence(run.list().getName())
          + " "
          + (run.from() + 1)
          + "–"
          + (run.from() + run.members().size());
    }
    return Labels.excerpt(Labels.name((Element) node));
  }

  private static Image image(Object node) {
    return Widgets.image(
        node instanceof Run run ? run.list().getEReferenceType() : ((EObject) node).eClass());
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return getChildren(session.study());
    }

    @Override
    public Object[] getChildren(Object node) {
      if (node instanceof Run run) {
        return run.members().toArray();
      }
      EObject owner = (EObject) node;
      List<Object> children = new ArrayList<>();
      for (EReference list : owner.eClass().getEAllContainments()) {
        if (StudyPackage.Literals.ELEMENT.isSuperTypeOf(list.getEReferenceType())) {
          List<EObject> all = Studies.list(owner, list);
          if (all.size() <= RUN) {
            children.addAll(all);
          } else {
            IntStream.iterate(0, from -> from < all.size(), from -> from + RUN)
                .forEach(from -> children.add(new Run(owner, list, from)));
          }
        }
      }
      return children.toArray();
    }

    @Override
    public Object getParent(Object node) {
      if (node instanceof Run run) {
        return run.owner();
      }
      EObject object = (EObject) node;
      if (object.eContainer() == null) {
        return null;
      }
      List<EObject> all = Studies.list(object.eContainer(), object.eContainmentFeature());
      Object owner = object.eContainer() instanceof Study ? session : object.eContainer();
      return all.size() <= RUN
          ? owner
          : new Run(
              object.eContainer(), object.eContainmentFeature(), all.indexOf(object) / RUN * RUN);
    }

    @Override
    public boolean hasChildren(Object node) {
      return getChildren(node).length > 0;
    }
  }
}
