package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.divcase.sirius.Seam;
import org.divcase.sirius.Seam.Named;
import org.divcase.sirius.Sirius;
import org.junit.jupiter.api.Test;

/** The binding by name, tried on the JDK's classes in place of Sirius's. */
public class SeamTest {
  private final Seam seam = new Seam(SeamTest.class.getClassLoader());

  /** Ways in. */
  public interface Jdk {
    @Named("java.util.ArrayDeque#new")
    Queue queue(Collection<String> words);

    @Named("java.lang.Integer#MAX_VALUE")
    int most();

    @Named("java.lang.Integer#parseInt")
    int parse(String text);
  }

  /** One of their classes. */
  @Named("java.util.Deque")
  public interface Queue {
    Optional<Object> poll();

    boolean removeIf(Choice choice);
  }

  /** One of their interfaces that we implement. */
  @Named("java.util.function.Predicate")
  public interface Choice {
    boolean test(Object word);
  }

  /** Wrong in every way but the first. */
  @Named("java.util.Deque")
  public interface Outdated {
    int size();

    void gone();

    void clear(int withAnArgument);

    String isEmpty();

    @Named("java.util.Gone#new")
    Object make();

    @Named("java.lang.Integer#LEAST")
    int least();
  }

  @Test
  void callsGoBothWays() {
    Jdk jdk = seam.statics(Jdk.class);
    Queue queue = jdk.queue(List.of("drop", "keep"));
    assertTrue(queue.removeIf("drop"::equals));
    assertEquals(Optional.of("keep"), queue.poll());
    assertEquals(Optional.empty(), queue.poll());
    assertEquals(2_147_483_647, jdk.most());
    assertThrows(NumberFormatException.class, () -> jdk.parse("many"));
    assertEquals(List.of(), seam.missing(Jdk.class, Queue.class, Choice.class));
  }

  @Test
  void oneObjectIsOneObjectOnEitherSide() {
    Object theirs = new ArrayDeque<>();
    assertEquals(
        seam.as(Queue.class, theirs).orElseThrow(), seam.as(Queue.class, theirs).orElseThrow());
    assertNotEquals(seam.as(Queue.class, theirs), seam.as(Queue.class, new ArrayDeque<>()));
    assertEquals(Optional.empty(), seam.as(Queue.class, "no queue"));
    Choice ours = word -> true;
    assertInstanceOf(Predicate.class, seam.export(Choice.class, ours));
    assertEquals(seam.export(Choice.class, ours), seam.export(Choice.class, ours));
    assertSame(ours, seam.as(Choice.class, seam.export(Choice.class, ours)).orElseThrow());
  }

  @Test
  void everyNameThatDoesNotFitIsListed() {
    assertEquals(
        List.of(
            "java.lang.Integer.LEAST",
            "java.util.Deque.clear",
            "java.util.Deque.gone",
            "java.util.Deque.isEmpty",
            "java.util.Gone"),
        seam.missing(Outdated.class));
  }

  @Test
  void aSiriusThatLacksNamesGetsOneMessage() {
    Run.assertHolds(
        Sirius.misfit().orElseThrow(),
        "needs Sirius 7.4 or 7.5",
        "org.eclipse.sirius.business.api.session.Session,",
        "org.eclipse.gmf.runtime.notation.Edge.bendpoints");
  }
}
