package org.divcase.analysis;

/**
 * An assumption that an analysis makes, and that a study may justify or reject.
 *
 * @param key what results and the study's assumptions call it
 * @param title a few words
 * @param statement what must be true, in a sentence or two
 */
public record Premise(String key, String title, String statement) {}
