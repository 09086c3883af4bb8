package org.divcase.model.internal;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.function.Predicate;
import org.divcase.model.Labels;
import org.divcase.model.study.Element;

/** Makes the ids of elements. */
public final class Ids {
  private Ids() {}

  /** One that no other element, on any branch, will have. */
  public static String random() {
    return shortened(UUID.randomUUID());
  }

  /**
   * One from the element's names, so that equal input gives equal ids, and seals still hold when a
   * study is built again.
   */
  public static String fromNames(Element element, Predicate<String> taken) {
    String id = element.eClass().getName() + "/" + Labels.path(element);
    do {
      id = shortened(UUID.nameUUIDFromBytes(id.getBytes(StandardCharsets.UTF_8)));
    } while (taken.test(id));
    return id;
  }

  private static String shortened(UUID uuid) {
    return "_" + uuid.toString().substring(24);
  }
}
