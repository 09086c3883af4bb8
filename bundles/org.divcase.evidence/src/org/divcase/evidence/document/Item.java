package org.divcase.evidence.document;

import java.util.List;
import java.util.function.Supplier;

/**
 * A piece of evidence that a document can hold.
 *
 * @param names what a placeholder may call it, the usual one first
 * @param key what documents remember it by: made from ids, so that it survives a renaming
 * @param inline whether it is a few words within a line, given as one paragraph
 */
public record Item(List<String> names, String key, boolean inline, Supplier<List<Block>> content) {
  public String name() {
    return names.get(0);
  }
}
