package org.divcase.analysis.diversity;

import org.divcase.math.ForcedDiversity;
import org.divcase.model.Labels;

/** Two processes, and what forcing them on two trains would give. */
record Pair(Choice a, Choice b, ForcedDiversity figures) {
  String names() {
    return Labels.name(a.process()) + " and " + Labels.name(b.process());
  }
}
