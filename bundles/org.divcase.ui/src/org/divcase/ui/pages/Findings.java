package org.divcase.ui.pages;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.divcase.diagram.picture.Palette;
import org.divcase.evidence.document.Block;
import org.divcase.ui.Drawing;
import org.eclipse.core.runtime.Platform;

/**
 * What a page says, made off the UI thread. Whatever a third party's exhibit throws becomes a
 * paragraph in its place.
 *
 * @param drawings one for each figure among the blocks
 */
record Findings(List<Block> blocks, Map<Block, Drawing> drawings) {
  static Findings saying(String text) {
    return new Findings(List.of(Block.Paragraph.of(text)), Map.of());
  }

  /** With figures no wider than {@code room}. */
  static Findings of(Supplier<List<Block>> work, int room, Palette palette) {
    List<Block> blocks = new ArrayList<>();
    Map<Block, Drawing> drawings = new IdentityHashMap<>();
    try {
      blocks.addAll(work.get());
    } catch (Throwable e) {
      blocks.add(failure("These results", e));
    }
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof Block.Figure figure) {
        try {
          double scale = Math.min(1, (double) room / figure.picture().width());
          drawings.put(figure, new Drawing(figure.picture(), scale, palette).ahead());
        } catch (Throwable e) {
          blocks.set(i, failure("The chart “" + figure.caption() + "”", e));
        }
      }
    }
    return new Findings(blocks, drawings);
  }

  private static Block failure(String what, Throwable cause) {
    Platform.getLog(Findings.class).error(what + " cannot be shown.", cause);
    return new Block.Paragraph(
        "Error",
        what + " cannot be shown (" + cause + "). Report this to the authors of the analysis.");
  }
}
