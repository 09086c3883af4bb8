package org.divcase.model.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.SAXParser;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.AnnotationInput;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.divcase.model.study.WitnessPoint;
import org.divcase.model.xml.XmlParsers;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.helpers.DefaultHandler;

/** A study as XMI: UTF-8, references by id, one input attribute to a line. */
@NonNullByDefault({})
public final class StudyResource extends XMIResourceImpl {
  /** The largest file that is read, and so the largest that is written. */
  public static final int MAX_MEGABYTES = 100;

  private static final String UNREADABLE =
      "the study would not read back as it is now, so its file is left as it was; undo the last"
          + " edit, or close the study without saving and open it again";
  private static final URI ANONYMOUS = URI.createURI("study." + Studies.FILE_EXTENSION);

  private final Map<EObject, Integer> tagEnds = new IdentityHashMap<>();
  private byte[] source = new byte[0];
  private List<String> sourceLines;

  StudyResource(URI uri) {
    super(uri);
    setEncoding("UTF-8");
    setIntrinsicIDToEObjectMap(new HashMap<>());
    getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);

    getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
    getDefaultSaveOptions().put(OPTION_LINE_WIDTH, 1);
  }

  /** Reads a whole study, or throws a {@link BadInputException} that names the file. */
  public static @NonNull StudyResource read(String file, byte[] content) {
    // A migration seals the data files beside the study.
    StudyResource resource = new StudyResource(URI.createFileURI(new File(file).getAbsolutePath()));
    resource.source = content;
    try {
      resource.load(new ByteArrayInputStream(content), null);
    } catch (IOException | RuntimeException e) {
      throw LoadFailures.explain(file, e);
    }
    return resource;
  }

  /** The study's file, whichever resource holds the study. */
  public static byte @NonNull [] write(Study study) {
    Studies.assignIds(study);
    Resource holder = study.eResource();
    if (!(holder instanceof StudyResource)) {
      holder = new StudyResource(ANONYMOUS);
      holder.getContents().add(EcoreUtil.copy(study));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // Saving clears the flag by which an EMF editor knows that the study still needs writing.
    boolean modified = holder.isModified();
    try {
      holder.save(out, null);
      holder.setModified(modified);
    } catch (IOException e) {
      throw new BadInputException(String.valueOf(study.getName()), String.valueOf(e.getMessage()));
    }
    return out.toByteArray();
  }

  /** EMF would empty the file first, and only then find that the study cannot be written. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    Map<Object, Object> buffered = options == null ? new HashMap<>() : new HashMap<>(options);
    buffered.put(OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER);
    super.save(buffered);
  }

  /** Every save of every tool ends here, and writes nothing unless it reads back as this study. */
  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    ByteArrayOutputStream draft = new ByteArrayOutputStream();
    boolean sound;
    try {
      super.doSave(draft, options);
      if (draft.size() > MAX_MEGABYTES << 20) {
        throw new IOException(
            "the study would be larger than the limit of " + MAX_MEGABYTES + " MB; split it");
      }
      sound = Likeness.holds(this, read("", draft.toByteArray()));
    } catch (IOWrappedException | RuntimeException e) {
      throw new IOException(UNREADABLE, e);
    }
    if (!sound) {
      throw new IOException(UNREADABLE);
    }
    draft.writeTo(out);
  }

  /** A tool that goes on after a failed load must not take the part that was read for a study. */
  @Override
  public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    try {
      super.doLoad(in, options);
    } catch (IOException | RuntimeException e) {
      getContents().clear();
      throw e;
    }
  }

  /** The line on which the object, or its attribute, was read; 0 where it was not. */
  public int line(EObject object, EStructuralFeature feature) {
    if (sourceLines == null) {
      sourceLines = new String(source, StandardCharsets.ISO_8859_1).lines().toList();
    }
    int line = Math.min(tagEnds.getOrDefault(object, 0), sourceLines.size());
    while (line > 1
        && !sourceLines.get(line - 1).contains("<")
        && !(feature != null
            && sourceLines.get(line - 1).contains(" " + feature.getName() + "="))) {
      line--;
    }
    return line;
  }

  /** An element that arrives without an id, or as a copy of another, gets its own. */
  @Override
  protected void attachedHelper(EObject object) {
    if (!isLoading() && object instanceof Element element) {
      EObject holder = getIntrinsicIDToEObjectMap().get(element.getId());
      if (element.getId() == null && element.getName() != null) {
        element.setId(Ids.fromNames(element, getIntrinsicIDToEObjectMap()::containsKey));
      } else if (element.getId() == null || (holder != null && holder != element)) {
        element.setId(Studies.randomId());
      }
    }
    super.attachedHelper(object);
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected SAXParser makeParser() {
        return XmlParsers.sax();
      }

      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new StudyHandler(StudyResource.this, helper, options, tagEnds);
      }
    };
  }

  @Override
  protected XMLSave createXMLSave() {
    return new XMISaveImpl(createXMLHelper()) {
      @Override
      protected void saveElementID(EObject object) {
        boolean oneLine = object instanceof AnnotationInput || object instanceof WitnessPoint;
        doc.setLineWidth(oneLine ? Integer.MAX_VALUE : 1);
        super.saveElementID(object);
        doc.setLineWidth(1);
      }
    };
  }
}
