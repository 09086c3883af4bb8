package org.divcase.analysis.plant;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.divcase.math.Bound;
import org.divcase.math.DifficultyRange;
import org.divcase.math.Limits;
import org.divcase.math.RangeBounds;
import org.divcase.math.Structure;
import org.divcase.model.plant.Reliance;
import org.divcase.model.study.TrainKind;

/**
 * Solves each different programme once. Events share many, and an edit leaves most as they were.
 */
final class Programmes {
  private static final Recent<Shape, Logic> LOGIC = new Recent<>(1 << 10);
  private static final Recent<Question, Bound> BOUNDS = new Recent<>(1 << 14);

  /** A structure with its cut sets. */
  record Logic(Shape shape, Structure structure, List<List<Integer>> cutSets) {}

  record Shape(int pieces, List<Structure.Gate> gates) {}

  /** Every number that the solver is given. */
  private record Question(Shape shape, List<DifficultyRange> ranges, List<Limits> means) {}

  private Programmes() {}

  static Logic logic(Reliance reliance) {
    Shape shape =
        new Shape(
            reliance.pieces().size(),
            reliance.gates().stream()
                .map(gate -> new Structure.Gate(gate.required(), gate.inputs()))
                .toList());
    return LOGIC.get(
        shape,
        () -> {
          int stages =
              (int)
                  reliance.pieces().stream()
                      .filter(train -> train.getKind() != TrainKind.SOFTWARE)
                      .count();
          Structure structure = Structure.withStages(shape.pieces(), stages, shape.gates());
          return new Logic(shape, structure, List.copyOf(structure.cutSets()));
        });
  }

  /** A flat piece is the same at every corner, so it needs no mean, and its slope is 0. */
  static Bound worst(Logic logic, List<Piece> pieces) {
    Question question =
        new Question(
            logic.shape(),
            pieces.stream().map(Piece::range).toList(),
            pieces.stream()
                .map(piece -> piece.flat() ? Limits.UNKNOWN : Limits.exactly(piece.mean().value()))
                .toList());
    return BOUNDS.get(
        question, () -> RangeBounds.worst(logic.structure(), question.ranges(), question.means()));
  }

  /** The values that were asked for most recently. */
  private static final class Recent<K, V> {
    private final int capacity;
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

    Recent(int capacity) {
      this.capacity = capacity;
    }

    V get(K key, Supplier<V> make) {
      Optional<V> known;
      synchronized (values) {
        known = Optional.ofNullable(values.get(key));
      }
      if (known.isPresent()) {
        return known.get();
      }
      V value = make.get();
      synchronized (values) {
        values.put(key, value);
        if (values.size() > capacity) {
          values.remove(values.keySet().iterator().next());
        }
      }
      return value;
    }
  }
}
