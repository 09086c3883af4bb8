package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** The other programs that read our exports. */
final class Tools {
  private Tools() {}

  /** Runs a program that must succeed, and gives its output. */
  static String run(Path folder, Object... command) throws IOException, InterruptedException {
    assumeTrue(
        System.getProperty("os.name").equals("Linux"),
        "./test installs " + command[0] + " on Linux only");
    Process process =
        new ProcessBuilder(Run.words(command).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  /**
   * Has LibreOffice open the files and save them in this format, in a new folder that this gives.
   */
  static Path office(String format, Path... files) throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(files[0].getParent(), "office");
    Path profile = Scratch.ROOT.resolve("tests/org.divcase.tests/target/office-profile");
    run(
        out,
        "soffice",
        "-env:UserInstallation=" + profile.toUri(),
        "--headless",
        "--convert-to",
        format,
        "--outdir",
        out,
        files);
    return out;
  }

  /** The probability that SCRAM gives the last top event of the tree. */
  static double scram(Path tree, String... options) throws IOException, InterruptedException {
    return Double.parseDouble(
        run(tree.getParent(), "scram", "--probability", "true", options, tree)
            .replaceFirst("(?s).*<sum-of-products[^>]* probability=\"([^\"]*)\".*", "$1"));
  }

  /** A folder of ../shared, which only some machines have. */
  static Path shared(String folder) {
    Path path = Scratch.ROOT.resolveSibling("shared").resolve(folder);
    assumeTrue(Files.isDirectory(path), "the extra check needs " + path);
    return path;
  }

  /** A resource set that knows these metamodels, and reads any file as XMI. */
  static ResourceSet knowing(List<Path> metamodels) {
    ResourceSet set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    set.getPackageRegistry()
        .put("platform:/plugin/org.eclipse.emf.ecore/model/Ecore.ecore", EcorePackage.eINSTANCE);
    for (Path file : metamodels) {
      set.getResource(URI.createFileURI(file.toString()), true)
          .getAllContents()
          .forEachRemaining(
              object -> {
                if (object instanceof EPackage found) {
                  set.getPackageRegistry().put(found.getNsURI(), found);
                } else if (object instanceof EStructuralFeature feature && feature.isTransient()) {
                  feature.setLowerBound(0);
                }
              });
    }
    EcoreUtil.resolveAll(set);
    return set;
  }

  /** Loads the file, which must be valid against the set's metamodels. */
  static EObject valid(ResourceSet set, Path file) {
    EObject root = set.getResource(URI.createFileURI(file.toString()), true).getContents().get(0);
    assertEquals(
        List.of(),
        Diagnostician.INSTANCE.validate(root).getChildren().stream()
            .map(each -> each.getMessage())
            .toList());
    return root;
  }
}
