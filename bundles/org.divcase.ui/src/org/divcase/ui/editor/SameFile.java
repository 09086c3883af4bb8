package org.divcase.ui.editor;

import org.divcase.ui.Workspace;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;

/** One file gets one editor, whether it is opened from the workspace or from outside. */
@NonNullByDefault({})
public final class SameFile implements IEditorMatchingStrategy {
  @Override
  public boolean matches(IEditorReference editor, IEditorInput input) {
    try {
      return Workspace.path(input).isPresent()
          && Workspace.path(input).equals(Workspace.path(editor.getEditorInput()));
    } catch (PartInitException e) {
      return false;
    }
  }
}
