package org.divcase.sirius;

import java.util.List;
import java.util.Objects;
import org.divcase.diagram.Summaries;
import org.divcase.editing.Connections;
import org.divcase.editing.Duplicates;
import org.divcase.editing.Edits;
import org.divcase.editing.LiveStudy;
import org.divcase.editing.Voting;
import org.divcase.model.Fields;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.divcase.model.study.VoterInput;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the viewpoint's tools do. Each edit also stores the new results, in the same undoable step.
 */
public final class ToolServices {
  public EObject addTrain(EObject place) {
    return add(place, ProtectionSystem.class, StudyPackage.Literals.PROTECTION_SYSTEM__TRAINS);
  }

  public EObject addCopy(EObject place) {
    return edit(box(place), () -> Voting.addCopies((Train) box(place), 1));
  }

  /** Sirius gives what is on the clipboard, which has the id of what was copied. */
  public EObject paste(EObject place, Element copied) {
    return edit(place, () -> Duplicates.paste(copied.getId(), place));
  }

  /** The place is the system, or the train or voter that is to feed the new voter. */
  public EObject addVoter(EObject place) {
    return edit(place, () -> Voting.addVoter(system(place), box(place)));
  }

  public EObject addDemand(EObject place) {
    return add(place, ProtectionSystem.class, StudyPackage.Literals.PROTECTION_SYSTEM__DEMANDS);
  }

  public EObject addFunction(EObject place) {
    return add(place, ProtectionSystem.class, StudyPackage.Literals.PROTECTION_SYSTEM__FUNCTIONS);
  }

  /**
   * Outside a plant it would be a demand, and what is typed for its frequency would be its share.
   */
  public EObject addEvent(EObject place) {
    return Wiring.isPlant(system(place))
        ? addDemand(place)
        : edit(
            place,
            () -> {
              throw new IllegalArgumentException(
                  "add a function first, which makes this system a plant");
            });
  }

  public EObject addHardware(EObject place) {
    return edit(place, () -> Edits.addStage(system(place), TrainKind.HARDWARE));
  }

  public EObject addOperator(EObject place) {
    return edit(place, () -> Edits.addStage(system(place), TrainKind.OPERATOR));
  }

  public EObject addSubsystem(EObject place) {
    return add(place, Train.class, StudyPackage.Literals.TRAIN__SUBSYSTEMS);
  }

  public EObject addProcess(EObject place) {
    return add(place, Study.class, StudyPackage.Literals.STUDY__PROCESSES);
  }

  public boolean canFeed(EObject source) {
    return box(source) instanceof VoterInput;
  }

  public boolean canInput(EObject source, EObject target) {
    return canFeed(source) && canConnect(box(source), target);
  }

  /** In a plant, an arrow from an event to a whole train says that it is required. */
  public boolean canNeed(EObject source, EObject target) {
    return (source instanceof Demand || source instanceof SafetyFunction)
        && (target instanceof Subsystem || target instanceof Train && !isEvent(source))
        && canConnect(source, target);
  }

  public boolean canRequire(EObject source, EObject target) {
    return isEvent(source) && canConnect(source, box(target));
  }

  public EObject connectBoxes(EObject source, EObject target) {
    return connect(box(source), box(target));
  }

  public boolean canConnect(EObject source, EObject target) {
    return Connections.canConnect(source, target) && !Connections.isConnected(source, target);
  }

  /** Also moves a subsystem to a train. */
  public EObject connect(EObject source, EObject target) {
    return edit(source, () -> Connections.connect(source, target));
  }

  /** Moves the arrow's head from one element to another. */
  public EObject reconnectTarget(EObject owner, EObject from, EObject to) {
    return edit(owner, () -> Connections.reconnect(owner, from, owner, to));
  }

  /** Moves the arrow's tail. Sirius gives its other end as a view. */
  public EObject reconnectSource(EObject from, EObject to, EObject otherEnd) {
    return edit(from, () -> Connections.reconnect(from, shown(otherEnd), to, shown(otherEnd)));
  }

  /** Removes the connection that an arrow shows. */
  public EObject disconnect(EObject source, EObject arrow) {
    return edit(
        source,
        () -> Connections.disconnect(source, shown(Slot.TARGET_NODE.one(arrow).orElseThrow())));
  }

  /** A cell of a cross table: any text makes the connection, and none, 0 or - takes it away. */
  public EObject setNeed(EObject demand, EObject subsystem, @Nullable String typed) {
    boolean needed = typed != null && !typed.strip().matches("|0|-");
    return needed
        ? connect(demand, subsystem)
        : edit(demand, () -> Connections.disconnect(demand, subsystem));
  }

  public EObject remove(EObject object) {
    Study study = Studies.enclosing(object, Study.class).orElseThrow();
    return edit(study, () -> Edits.delete(study, List.of(object)));
  }

  public EObject applyText(Element element, @Nullable String typed) {
    return edit(element, () -> Summaries.apply(element, Objects.requireNonNullElse(typed, "")));
  }

  public EObject typeName(EObject element, @Nullable String typed) {
    return set(element, StudyPackage.Literals.ELEMENT__NAME, typed);
  }

  public EObject typeIo(EObject subsystem, @Nullable Object typed) {
    return set(subsystem, StudyPackage.Literals.SUBSYSTEM__IO, typed);
  }

  public EObject typeGates(EObject subsystem, @Nullable Object typed) {
    return set(subsystem, StudyPackage.Literals.SUBSYSTEM__GATES, typed);
  }

  public EObject typeCoils(EObject subsystem, @Nullable Object typed) {
    return set(subsystem, StudyPackage.Literals.SUBSYSTEM__COILS, typed);
  }

  public EObject typeLines(EObject subsystem, @Nullable Object typed) {
    return set(subsystem, StudyPackage.Literals.SUBSYSTEM__LINES, typed);
  }

  public EObject storeResults(EObject any) {
    return edit(Studies.enclosing(any, Study.class).orElseThrow(), () -> {});
  }

  /** Sirius has already turned what was typed into a number column into a number. */
  private static EObject set(EObject object, EAttribute attribute, @Nullable Object typed) {
    return edit(object, () -> Edits.set(object, attribute, Fields.format(typed)));
  }

  private static EObject add(EObject place, Class<? extends EObject> owner, EReference list) {
    return edit(place, () -> Edits.add(Studies.enclosing(place, owner).orElseThrow(), list));
  }

  private static EObject edit(EObject object, Runnable edit) {
    LiveStudy.of(object).edit(object, edit);
    return object;
  }

  private static boolean isEvent(EObject any) {
    return any instanceof Demand demand && Wiring.isPlant(demand.getSystem());
  }

  private static ProtectionSystem system(EObject place) {
    return Studies.enclosing(place, ProtectionSystem.class).orElseThrow();
  }

  /** A click on a subsystem's row is also one on its train. */
  private static EObject box(EObject clicked) {
    return clicked instanceof Subsystem row ? row.getTrain() : clicked;
  }

  /** The element that one of Sirius's views shows. */
  private static EObject shown(EObject view) {
    return Slot.TARGET.one(view).orElseThrow();
  }
}
