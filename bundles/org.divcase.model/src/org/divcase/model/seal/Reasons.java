package org.divcase.model.seal;

import java.util.Objects;
import java.util.stream.Stream;
import org.divcase.model.study.Assumption;

/** Remembers the reasons that a judgement has had, so that an old one is not taken for a new. */
public final class Reasons {
  private Reasons() {}

  /** Gives the entry this reason, and notes the one that it replaces. */
  public static void replace(Assumption entry, String reason) {
    if (entry.getReason() != null && !isCurrent(entry, reason)) {
      entry.getFormerReasons().add(digest(entry.getReason()));
    }
    entry.getFormerReasons().removeIf(digest(reason)::equals);
    entry.setReason(reason.isEmpty() ? null : reason);
  }

  public static boolean isCurrent(Assumption entry, String reason) {
    return digest(reason).equals(digest(Objects.requireNonNullElse(entry.getReason(), "")));
  }

  public static boolean isFormer(Assumption entry, String reason) {
    return entry.getFormerReasons().contains(digest(reason));
  }

  /** What a spreadsheet or an editor does to spaces and line ends makes no new reason. */
  private static String digest(String reason) {
    return Fact.digest(Stream.of(reason.replaceAll("[\\h\\v]+", " ").strip()));
  }
}
