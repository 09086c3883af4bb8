package org.divcase.sirius;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Gives GMF a layout provider that does <i>Layout All</i> for DivCase's diagrams. */
public final class LayoutAll implements IExecutableExtensionFactory, Sirius.LayoutProvider {
  @Override
  public Object create() {
    return Sirius.export(Sirius.LayoutProvider.class, this);
  }

  /** Laying out a selection is left to Sirius. */
  @Override
  public boolean provides(Object operation) {
    return Sirius.as(Sirius.LayoutOperation.class, operation)
        .filter(layout -> !layout.isForSelection())
        .flatMap(layout -> diagram(layout.getLayoutNodes()))
        .isPresent();
  }

  @Override
  public boolean canLayoutNodes(
      List<Sirius.LayoutNode> nodes, boolean selection, @Nullable Object hint) {
    return true;
  }

  @Override
  public Runnable layoutLayoutNodes(
      List<Sirius.LayoutNode> nodes, boolean selection, @Nullable Object hint) {
    return () -> diagram(nodes).ifPresent(Arrangement::arrangeOnCommit);
  }

  private static Optional<EObject> diagram(List<Sirius.LayoutNode> nodes) {
    return nodes.stream()
        .findFirst()
        .flatMap(first -> Slot.DIAGRAM.one(first.getNode()))
        .flatMap(Slot.ELEMENT::one)
        .filter(Tidying::isOurs);
  }
}
