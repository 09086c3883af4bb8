package org.divcase.model.internal;

import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.xml.sax.SAXParseException;

/** Puts what EMF and the XML parser say of a damaged file into words for its owner. */
final class LoadFailures {
  private static final String RESTORE = "; repair it, or restore it from a backup";

  private LoadFailures() {}

  static BadInputException explain(String file, Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof StudyHandler.Refusal refusal) {
        return new BadInputException(
            file + ", line " + refusal.line, String.valueOf(refusal.getMessage()));
      } else if (cause instanceof SAXParseException syntax) {
        return new BadInputException(
            file + ", line " + Math.max(1, syntax.getLineNumber()),
            String.valueOf(syntax.getMessage()).contains("DOCTYPE")
                ? "a study may not have a DOCTYPE; remove it"
                : "the file is cut short, damaged or not a study (its XML breaks off here)"
                    + RESTORE);
      }
    }
    return new BadInputException(file, "the file is cut short, damaged or not a study" + RESTORE);
  }

  static String cause(XMIException problem) {
    if (problem instanceof UnresolvedReferenceException missing) {
      return Labels.describe(missing.getObject())
          + " refers to "
          + Labels.quoted(missing.getReference())
          + ", which is not in the study; restore that element or remove the reference";
    } else if (problem instanceof IllegalValueException illegal) {
      String reason =
          illegal.getCause() instanceof NumberFormatException number
                  && Fields.isNumber(illegal.getFeature())
              ? number.getMessage()
              : "it cannot hold this value" + RESTORE;
      return illegal.getFeature().getName()
          + " of "
          + Labels.describe(illegal.getObject())
          + ": "
          + reason;
    } else if (problem instanceof FeatureNotFoundException unknown) {
      return Labels.quoted(unknown.getName())
          + " is not part of format version "
          + Studies.FORMAT_VERSION
          + "; correct or remove it";
    }
    return "this is not part of a DivCase study" + RESTORE;
  }
}
