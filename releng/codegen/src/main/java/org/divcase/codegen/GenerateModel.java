package org.divcase.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Generates a bundle's {@code src-gen} from the study metamodel.
 *
 * <p>EMF's generator also rewrites manifests, plugin.xml and icons. It is therefore run on a
 * scratch project, from which only the Java sources and the generated labels are taken.
 */
public final class GenerateModel {
  private static final String MODEL = "org.divcase.model";

  private GenerateModel() {}

  /** Takes the bundle's folder, then {@code model} or {@code edit}. */
  public static void main(String[] args) throws IOException {
    Path bundle = Path.of(args[0]).toAbsolutePath();
    boolean edit = "edit".equals(args[1]);
    Path scratch = bundle.resolve("target/emf");
    Path sources = bundle.resolve("src-gen");
    delete(scratch);
    delete(sources);
    for (String project : List.of(MODEL, MODEL + ".edit")) {
      EcorePlugin.getPlatformResourceMap().put(project, URI.createFileURI(scratch + "/"));
    }
    Files.createDirectories(scratch.resolve("model"));
    for (String file : List.of("model/study.ecore", "model/study.genmodel")) {
      Files.copy(bundle.resolveSibling(MODEL).resolve(file), scratch.resolve(file));
    }
    generate(
        edit
            ? GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE
            : GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE);
    Files.move(scratch.resolve("src-gen"), sources);
    if (edit) {
      Files.move(scratch.resolve("plugin.properties"), sources.resolve("plugin.properties"));
    }
  }

  private static void generate(String projectType) {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI uri = URI.createPlatformResourceURI(MODEL + "/model/study.genmodel", true);
    GenModel model = (GenModel) resources.getResource(uri, true).getContents().get(0);
    model.reconcile();
    model.setCanGenerate(true);
    require(model.diagnose());
    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(model);
    require(generator.generate(model, projectType, new BasicMonitor()));
  }

  private static void require(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(diagnostic.toString());
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
