package org.divcase.analysis.population.pairs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.divcase.analysis.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The common failures of every two different sets of failures. Another thread starts to count as
 * soon as a block of sets has come, so the counting overlaps the reading of a file.
 */
public final class CommonFailures implements AutoCloseable {
  /**
   * Counts that are made early must be kept until all is read. For so many sets they take 40 MB.
   */
  private static final int MOST_AHEAD = 4096;

  private final Kernel kernel = Kernel.chosen();
  private final Progress progress;
  private final Map<BitSet, Integer> indexes = new HashMap<>();
  private final List<BitSet> waiting = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Tile> tiles = new ArrayList<>();
  private final ExecutorService ahead = Executors.newSingleThreadExecutor();
  private volatile boolean closed;

  /** Takes the counts of one set with some others. */
  public interface Row {
    /**
     * The count with the set {@code first + k} is {@code common[k]}, unless that set is earlier.
     */
    void accept(int set, int first, int[] common);
  }

  /** Some blocks of sets against one block. Together, the tiles hold each pair once. */
  public final class Tile {
    private final int firstRow;
    private final int firstColumn;
    private final List<Block> rows;
    private final Block columns;
    private int @Nullable [][] counted;
    private boolean taken;

    private Tile(int rowBlock, int columnBlock) {
      firstRow = rowBlock * kernel.width;
      firstColumn = columnBlock * kernel.width;
      rows =
          List.copyOf(
              blocks.subList(rowBlock, Math.min(rowBlock + kernel.height, columnBlock + 1)));
      columns = blocks.get(columnBlock);
    }

    private int[][] count() {
      return kernel.count(rows, columns, () -> closed || progress.isCancelled());
    }

    private synchronized void countAhead() {
      if (!taken) {
        counted = count();
      }
    }

    /** Hands over its rows, and forgets them. They are worthless once the work is cancelled. */
    public synchronized void forEach(Row row) {
      int @Nullable [][] early = counted;
      int[][] common = early == null ? count() : early;
      counted = null;
      taken = true;
      for (int i = 0; i < common.length; i++) {
        row.accept(firstRow + i, firstColumn, common[i]);
      }
    }
  }

  public CommonFailures(Progress progress) {
    this.progress = progress;
  }

  /** The set's index, which is new if the set is. It must not change afterwards. */
  public int add(BitSet failed) {
    Integer known = indexes.putIfAbsent(failed, indexes.size());
    if (known != null) {
      return known;
    }
    waiting.add(failed);
    if (waiting.size() == kernel.width) {
      int before = tiles.size();
      endBlock();
      if (indexes.size() <= MOST_AHEAD) {
        // If that thread runs out of memory, the tile is counted again when it is wanted.
        tiles
            .subList(before, tiles.size())
            .forEach(t -> CompletableFuture.runAsync(t::countAhead, ahead));
      }
    }
    return indexes.size() - 1;
  }

  private void endBlock() {
    blocks.add(new Block(waiting));
    waiting.clear();
    for (int row = 0; row < blocks.size(); row += kernel.height) {
      tiles.add(new Tile(row, blocks.size() - 1));
    }
  }

  public int size() {
    return indexes.size();
  }

  /** Ends the adding. Any thread may take any tile; the latest, which are not counted yet, lead. */
  public List<Tile> tiles() {
    ahead.shutdownNow();
    if (!waiting.isEmpty()) {
      endBlock();
    }
    List<Tile> latestFirst = new ArrayList<>(tiles);
    Collections.reverse(latestFirst);
    return latestFirst;
  }

  @Override
  public void close() {
    closed = true;
    ahead.shutdownNow();
  }
}
