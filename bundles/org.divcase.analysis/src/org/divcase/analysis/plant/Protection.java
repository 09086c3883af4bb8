package org.divcase.analysis.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.divcase.math.Bound;
import org.divcase.math.Structure;
import org.divcase.model.plant.Reliance;
import org.divcase.model.study.Train;

/**
 * The protection against one event, or by one of its functions: its pieces with their figures, and
 * the worst case that those allow.
 */
public final class Protection {
  private final Reliance reliance;
  private final List<Piece> given;
  private final Optional<Programmes.Logic> logic;
  private final double untested;
  private final Optional<Figure> systemRecord;
  private final List<Piece> pieces;
  private final Optional<Bound> proof;

  /**
   * Solves the programme. Of the pieces with clean records, the one that helps most is taken as
   * observed.
   *
   * @param given the figures of the reliance's pieces, in their order
   * @param untested the share of the event's situations for which a measured ceiling may not hold
   * @param systemRecord the bound from a clean record of the whole system on this event
   */
  public Protection(
      Reliance reliance, List<Piece> given, double untested, Optional<Figure> systemRecord) {
    this.reliance = reliance;
    this.given = List.copyOf(given);
    this.untested = untested;
    this.systemRecord = systemRecord;
    logic = given.isEmpty() ? Optional.empty() : Optional.of(Programmes.logic(reliance));
    List<Piece> chosen = this.given;
    Optional<Bound> least = logic.map(known -> Programmes.worst(known, this.given));
    for (int i = 0; i < given.size(); i++) {
      if (given.get(i).observed().isPresent()) {
        List<Piece> tried = new ArrayList<>(given);
        tried.set(i, given.get(i).asObserved());
        Bound bound = Programmes.worst(logic.orElseThrow(), tried);
        if (bound.value() < least.orElseThrow().value()) {
          chosen = List.copyOf(tried);
          least = Optional.of(bound);
        }
      }
    }
    pieces = chosen;
    proof = least;
  }

  public Reliance reliance() {
    return reliance;
  }

  /** Whether anything at all protects. If not, the bound is 1. */
  public boolean exists() {
    return logic.isPresent();
  }

  /** The figures that the bound uses, in the order of the structure, witness and certificate. */
  public List<Piece> pieces() {
    return pieces;
  }

  /** The same, before any clean record takes the place of a piece's figures. */
  public List<Piece> given() {
    return given;
  }

  public Optional<Structure> structure() {
    return logic.map(Programmes.Logic::structure);
  }

  /** The programme's value, witness and certificate. The slope of a flat piece is 0. */
  public Optional<Bound> proof() {
    return proof;
  }

  /**
   * ε, which is added to the programme's value. It is 0 unless a ceiling was measured on a sample.
   */
  public double untested() {
    return untested;
  }

  /**
   * The record of the whole system, where it is below the programme's value and so is the bound.
   */
  public Optional<Figure> cap() {
    return systemRecord.filter(record -> exists() && record.value() < uncapped());
  }

  /** The greatest mean pfd, apart from common causes. */
  public double bound() {
    return cap().map(Figure::value).orElseGet(this::uncapped);
  }

  /**
   * The least sets of pieces, of any kind, whose failure leaves no protection; the smallest first.
   */
  public List<List<Train>> cutSets() {
    return indexes().stream()
        .map(set -> set.stream().map(reliance.pieces()::get).toList())
        .toList();
  }

  /** Whether the piece is in any cut set. One that is not can fail with no effect. */
  public boolean dependsOn(Train piece) {
    int index = reliance.pieces().indexOf(piece);
    return index >= 0 && indexes().stream().anyMatch(set -> set.contains(index));
  }

  /** The software that it depends on, in the order of its pieces. */
  public List<Train> softwareInCutSets() {
    return pieces.stream()
        .filter(Piece::isSoftware)
        .map(Piece::train)
        .filter(this::dependsOn)
        .toList();
  }

  /** The size of the least cut set; 0 where nothing protects. */
  public int order() {
    return indexes().isEmpty() ? 0 : indexes().get(0).size();
  }

  /** The pieces, of any kind, whose failure alone leaves no protection. */
  public List<Train> singlePoints() {
    return indexes().stream()
        .filter(set -> set.size() == 1)
        .map(set -> reliance.pieces().get(set.get(0)))
        .toList();
  }

  /**
   * What is left if this piece fails every demand. The system's own record says nothing of that.
   */
  public Protection without(Train piece) {
    Reliance rest = reliance.without(piece);
    return new Protection(
        rest,
        rest.pieces().stream().map(train -> given.get(reliance.pieces().indexOf(train))).toList(),
        untested,
        Optional.empty());
  }

  /** With other figures for its pieces. */
  Protection with(UnaryOperator<Piece> change) {
    List<Piece> changed = given.stream().map(change).toList();
    return changed.equals(given) ? this : new Protection(reliance, changed, untested, systemRecord);
  }

  private double uncapped() {
    return Math.min(1, proof.map(Bound::value).orElse(1.0) + untested);
  }

  private List<List<Integer>> indexes() {
    return logic.map(Programmes.Logic::cutSets).orElse(List.of());
  }
}
