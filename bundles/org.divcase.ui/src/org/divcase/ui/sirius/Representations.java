package org.divcase.ui.sirius;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.StudyPackage;
import org.divcase.sirius.ReviewServices;
import org.divcase.sirius.Sirius;
import org.divcase.sirius.Slot;
import org.divcase.ui.editor.StudyEditor;
import org.divcase.ui.session.OpenStudy;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;

/** Sirius's diagrams and tables, and the parts of a study that they show. */
public final class Representations {
  private Representations() {}

  /** The study of an editor, whether it is ours or Sirius's. */
  public static Optional<OpenStudy> studyOf(@Nullable IEditorPart editor) {
    if (editor instanceof StudyEditor ours) {
      return Optional.of(ours.study());
    }
    Optional<Sirius.DialectEditor> theirs = Sirius.as(Sirius.DialectEditor.class, editor);
    theirs.ifPresent(any -> Sessions.catchUp());
    return theirs
        .flatMap(Sirius.DialectEditor::getRepresentation)
        .flatMap(Representations::shownBy)
        .flatMap(OpenStudy::holding);
  }

  /** What a representation, or anything that can be selected in one, shows of a study. */
  static Optional<EObject> shownBy(Object selected) {
    Optional<EObject> object = Optional.ofNullable(Adapters.adapt(selected, EObject.class));
    while (object.isPresent() && object.get().eClass().getEPackage() != StudyPackage.eINSTANCE) {
      EObject view = object.get();
      object =
          Slot.ELEMENT
              .one(view)
              .or(() -> Slot.TARGET.one(view))
              .or(() -> ReviewServices.entryOf(view));
    }
    return object.map(shown -> shown instanceof Annotation ? shown.eContainer() : shown);
  }

  /** The descriptors of the session's representations of this element and what it holds. */
  static List<EObject> of(Sirius.Session session, EObject element) {
    return Sirius.api().dialects().getAllRepresentationDescriptors(session).stream()
        .filter(
            each -> shownBy(each).filter(shown -> EcoreUtil.isAncestor(element, shown)).isPresent())
        .toList();
  }

  static boolean isDiagram(EObject descriptor) {
    return Slot.DESCRIPTION
        .one(descriptor)
        .flatMap(description -> Sirius.as(Sirius.DiagramDescription.class, description))
        .isPresent();
  }

  /** The command that works out every label and colour in these representations again. */
  static Command refresh(EditingDomain domain, List<EObject> representations) {
    return Sirius.api().refresh(domain, new NullProgressMonitor(), representations);
  }

  /** A diagram's file holds its labels, which are outdated if the study was changed without it. */
  static void refreshForExport(EObject representation) {
    Optional<EObject> shown = shownBy(representation);
    if (shown.isPresent()) {
      EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(representation);
      Command refresh = refresh(domain, List.of(representation));
      if (shown.get().eResource() == null || !refresh.canExecute()) {
        throw new IllegalStateException(
            "The diagram is not exported, as its study cannot be read and its verdict may be outdated.");
      }
      Sessions.stack(domain).execute(refresh, Map.of());
    }
  }
}
