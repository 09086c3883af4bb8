package org.divcase.ui;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.divcase.model.Studies;
import org.divcase.ui.sirius.Diagrams;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The example studies that ship inside this bundle. */
public final class Examples {
  /** The folder of the example that the first start shows. */
  public static final String FIRST = "shutdown-system";

  private static final Bundle BUNDLE = FrameworkUtil.getBundle(Examples.class);

  private Examples() {}

  /** The examples' folders, the first first. */
  public static List<String> names() {
    return Collections.list(BUNDLE.findEntries("examples", "*." + Studies.FILE_EXTENSION, true))
        .stream()
        .map(url -> url.getPath().replaceFirst(".*examples/([^/]+)/.*", "$1"))
        .distinct()
        .sorted(
            Comparator.comparing((String name) -> !FIRST.equals(name))
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  /** Copies the example into a new project and opens its study. Earlier copies are left alone. */
  public static void open(IWorkbenchPage page, String name) throws CoreException, IOException {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    String free = name;
    for (int n = 2;
        root.getProject(free).exists() || root.getLocation().append(free).toFile().exists();
        n++) {
      free = name + "-" + n;
    }
    Path folder = Files.createDirectories(root.getLocation().append(free).toFile().toPath());
    List<Path> studies = new ArrayList<>();
    for (URL entry : Collections.list(BUNDLE.findEntries("examples/" + name, "*", false))) {
      Path copy = folder.resolve(entry.getPath().substring(entry.getPath().lastIndexOf('/') + 1));
      try (InputStream in = entry.openStream()) {
        Files.copy(in, copy);
      }
      if (copy.toString().endsWith("." + Studies.FILE_EXTENSION)) {
        studies.add(copy);
      }
    }
    Workspace.project(free).refreshLocal(IResource.DEPTH_INFINITE, null);
    Workspace.project(free).setDefaultCharset("UTF-8", null);
    Workspace.open(page, studies.get(0));
    Diagrams.openIfAtHand(studies.get(0));
  }
}
