package org.divcase.model.internal;

import java.util.Map;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** Reads a study and nothing else: no other metamodel, no other file, no newer format. */
@NonNullByDefault({})
final class StudyHandler extends SAXXMIHandler {
  private static final int MAX_OBJECTS = 1_000_000;

  private final Map<EObject, Integer> tagEnds;
  private final Map<String, EObject> ids;
  private int count;

  /** Ends the reading at once. */
  static final class Refusal extends RuntimeException {
    final int line;

    Refusal(int line, String cause) {
      super(cause);
      this.line = line;
    }
  }

  StudyHandler(
      StudyResource resource, XMLHelper helper, Map<?, ?> options, Map<EObject, Integer> tagEnds) {
    super(resource, helper, options);
    this.tagEnds = tagEnds;
    ids = resource.getIntrinsicIDToEObjectMap();
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (count == 0) {
      checkRoot(name, attributes.getValue("formatVersion"));
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      String attribute = attributes.getQName(i);
      if ("href".equals(attribute)
          || attribute.endsWith("Location")
          || attribute.endsWith(":type")) {
        throw refusal(
            "'" + attribute + "' points outside the study; a study is one file, so remove it");
      }
    }
    count++;
    super.startElement(uri, localName, name, attributes);
  }

  private void checkRoot(String name, String version) {
    if (!name.endsWith(":Study") || version == null || !version.matches("[1-9]\\d{0,8}")) {
      throw refusal("this is not a DivCase study; 'divcase import' makes one from tables");
    } else if (Integer.parseInt(version) > Studies.FORMAT_VERSION) {
      throw refusal(
          "its format version is "
              + version
              + ", but this release reads up to "
              + Studies.FORMAT_VERSION
              + "; use a newer DivCase");
    }
  }

  @Override
  protected EPackage getPackageForURI(String location) {
    if (!StudyPackage.eNS_URI.equals(location)) {
      throw refusal("this is not a DivCase study: its namespace is not " + StudyPackage.eNS_URI);
    }
    return StudyPackage.eINSTANCE;
  }

  @Override
  protected void setValueFromId(EObject object, EReference reference, String targets) {
    if (reference.isContainment()
        || reference.isContainer()
        || Stream.of("#", "/", ":").anyMatch(targets::contains)) {
      throw refusal("'" + reference.getName() + "' must name elements of this study by their ids");
    }
    super.setValueFromId(object, reference, targets);
  }

  @Override
  protected void createObject(EObject owner, EStructuralFeature feature) {
    if (!(feature instanceof EReference reference && reference.isContainment())) {
      throw refusal("'" + feature.getName() + "' must be an attribute, not an element");
    }
    super.createObject(owner, feature);
  }

  @Override
  protected void handleObjectAttribs(EObject object) {
    super.handleObjectAttribs(object);
    if (tagEnds.size() >= MAX_OBJECTS) {
      throw refusal("the study has more than " + MAX_OBJECTS + " parts; split it");
    }
    tagEnds.put(object, getLineNumber());
    if (object instanceof Element element && element.getId() != null) {
      EObject earlier = ids.put(element.getId(), element);
      if (earlier != null && earlier != element) {
        throw refusal(
            "the id "
                + Labels.quoted(element.getId())
                + " is already used near line "
                + tagEnds.get(earlier)
                + "; change one");
      }
    }
  }

  @Override
  public void endDocument() {
    super.endDocument();
    Study study = (Study) xmlResource.getContents().get(0);
    Migrations.apply(study);
  }

  @Override
  public void error(XMIException problem) {
    throw new Refusal(problem.getLine(), LoadFailures.cause(problem));
  }

  private Refusal refusal(String cause) {
    return new Refusal(getLineNumber(), cause);
  }
}
