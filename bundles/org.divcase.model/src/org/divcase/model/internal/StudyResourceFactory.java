package org.divcase.model.internal;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Lets any EMF tool, Sirius among them, read and write studies as we do. */
public final class StudyResourceFactory implements Resource.Factory {
  @Override
  @NonNullByDefault({})
  public Resource createResource(URI uri) {
    return new StudyResource(uri);
  }
}
