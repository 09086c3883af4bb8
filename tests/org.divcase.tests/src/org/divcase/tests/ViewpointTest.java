package org.divcase.tests;

import static org.divcase.tests.Viewpoint.view;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Judging;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Verdict;
import org.divcase.diagram.picture.Palette;
import org.divcase.editing.Edits;
import org.divcase.editing.LiveStudy;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.divcase.model.study.provider.StudyItemProviderAdapterFactory;
import org.divcase.sirius.LabelServices;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks the Sirius viewpoint without Sirius. */
class ViewpointTest extends Scratch {
  private final LabelServices labels = new LabelServices();
  private Viewpoint viewpoint;
  private Study study;

  @BeforeEach
  void open() throws Exception {
    viewpoint = new Viewpoint();
    study = StudyFile.open(shutdown()).study();
  }

  private Element named(String name) {
    return named(study, name);
  }

  @Test
  void everyClassFeatureServiceAndIconThatItNamesExists() {
    Set<Method> unused = new HashSet<>(viewpoint.services());
    for (org.w3c.dom.Element element : viewpoint.elements()) {
      for (int i = 0; i < element.getAttributes().getLength(); i++) {
        String name = element.getAttributes().item(i).getNodeName();
        String value = element.getAttribute(name);
        if (isReviewTag(element, name)) {
          assertTrue(List.of("description::AnnotationEntry", "source").contains(value), value);
        } else if (name.matches("domainClass|targetClass")) {
          Viewpoint.type(value);
        } else if (name.matches("icon|iconPath") || value.endsWith(".png")) {
          assertTrue(Files.isRegularFile(ROOT.resolve("bundles" + value)), value);
        } else if (value.startsWith("service:")) {
          Method method = viewpoint.call(value).method();
          unused.remove(method);
          assertTrue(EObject.class.isAssignableFrom(method.getParameterTypes()[0]), value);
          assertTrue(Stream.of(method.getParameterTypes()).noneMatch(Class::isPrimitive), value);
        } else if (value.startsWith("feature:") || "featureName".equals(name)) {
          assertNotNull(
              viewpoint.context(element, name).getEStructuralFeature(value.replace("feature:", "")),
              element.getAttribute("name") + " " + value);
        } else {
          assertFalse(value.matches("(aql|ocl):.*|var:(?!self$).*"), value);
        }
      }
    }
    assertEquals(Set.of(), unused);
  }

  /** The review table's lines are objects of Sirius's own. */
  private static boolean isReviewTag(org.w3c.dom.Element element, String attribute) {
    return attribute.matches("domainClass|featureName")
        && "Assumptions".equals(Viewpoint.inherited(element, "ownedRepresentations", "name"));
  }

  @Test
  void itIsValidAgainstSiriusOwnMetamodel() {
    Path schemas = Tools.shared("schemas/sirius");
    ResourceSet set =
        Tools.knowing(
            Stream.of(
                    "model/model/viewpoint",
                    "diagram.model/model/diagram",
                    "table.model/model/table")
                .map(n -> schemas.resolve("org.eclipse.sirius." + n + ".ecore"))
                .toList());
    assertEquals("Group", Tools.valid(set, Viewpoint.FILE).eClass().getName());
  }

  @Test
  void theDiagramsToolsMakeTheirChangesAndKeepTheStoredResultsCurrent() throws Exception {
    ProtectionSystem system = study.getSystems().get(0);
    viewpoint.run("Architecture", "Edit", Map.of("self", named("B2"), "arg0", "Trip logic: 18"));
    assertTrue(labels.valuesWithResults(system).contains("≤ 1.17e-4"));
    viewpoint.run("Architecture", "Edit", Map.of("self", named("A"), "arg0", "Other: 7"));
    assertTrue(labels.heading(named("A")).contains("edit refused"));
    Run.assertHolds(labels.boundsText(system), "Not changed: 7 is outside");
    viewpoint.run("Architecture", "Subsystem", Map.of("container", named("A")));
    viewpoint.run(
        "Architecture",
        "MoveSubsystem",
        Map.of("element", named("A5"), "newSemanticContainer", named("B")));
    assertSame(named("B"), named("A5").eContainer());
    viewpoint.run("Architecture", "Delete", Map.of("element", named("A5")));
    viewpoint.run("Architecture", "Train", Map.of("container", system));
    assertEquals("1oo3", system.getVote());
    viewpoint.run("Processes", "Process", Map.of("container", study));
    viewpoint.run(
        "Processes", "Develops", Map.of("source", named("Process 1"), "target", named("C")));
    viewpoint.run(
        "Processes",
        "MoveTail",
        Map.of(
            "source",
            named("Process 1"),
            "target",
            named("Process A"),
            "otherEnd",
            view("target", named("C"))));
    assertSame(named("Process A"), ((Train) named("C")).getProcess());
    viewpoint.run(
        "Processes",
        "Disconnect",
        Map.of(
            "element",
            named("Process A"),
            "elementView",
            view("targetNode", view("target", named("C")))));
    assertNull(((Train) named("C")).getProcess());
    viewpoint.run("Architecture", "Demand", Map.of("container", system));
    Demand demand = (Demand) named("Demand 1");
    viewpoint.run("Architecture", "Needs", Map.of("source", demand, "target", named("A1")));
    viewpoint.run(
        "Architecture",
        "MoveHead",
        Map.of("element", demand, "source", named("A1"), "target", named("A2")));
    assertEquals(List.of(named("A2")), demand.getNeeds());
    assertTrue(LiveStudy.of(study).storedAreCurrent());
  }

  private ProtectionSystem system() {
    return study.getSystems().get(0);
  }

  private Verdict verdict() {
    return Verdict.of(LiveStudy.of(study).outcome(), system());
  }

  private Viewpoint.Look look(Element element) throws Exception {
    return viewpoint.look(system(), element, true);
  }

  private void retype(Element element, String text) throws Exception {
    viewpoint.run("Architecture", "Edit", Map.of("self", element, "arg0", text));
  }

  private void input(String source, String target) throws Exception {
    assertTrue(offersInput(source, target));
    viewpoint.run(
        "Architecture", "Input", Map.of("source", named(source), "target", named(target)));
  }

  private boolean offersInput(String source, String target) throws Exception {
    return viewpoint.offers(
        "Input", Map.of("preSource", named(source), "preTarget", named(target)));
  }

  private Set<String> arrows(String mapping) throws Exception {
    return viewpoint.arrows(mapping, system()).stream()
        .map(ends -> ((Element) ends.get(0)).getName() + " > " + ((Element) ends.get(1)).getName())
        .collect(Collectors.toSet());
  }

  /** The range of θ is set as the Properties view sets it. */
  private void addTrain(String text, double thetaLo, double thetaHi, int copies) throws Exception {
    viewpoint.run("Architecture", "Train", Map.of("container", system()));
    Train train = (Train) named("A");
    train.setThetaLo(thetaLo);
    train.setThetaHi(thetaHi);
    retype(train, text);
    for (int i = 0; i < copies; i++) {
      viewpoint.run("Architecture", "Copy", Map.of("element", train));
    }
  }

  /** Builds the case two-platforms from an empty system. */
  private void twoPlatforms() throws Exception {
    study = Studies.create("Two platforms");
    Edits.add(study, StudyPackage.Literals.STUDY__SYSTEMS);
    addTrain("Division 1: 0.01", 0.0066, 0.0378, 3);
    addTrain("Back-up 1: 0.01", 0.0045, 0.018, 2);
    addTrain("Priority module: 1e-5", 0, 0.001, 0);
    viewpoint.run("Architecture", "Voter", Map.of("element", named("Division 1")));
    retype(named("Voter 1"), "Primary: 2oo4");
    viewpoint.run("Architecture", "Voter", Map.of("element", named("Back-up 3")));
    retype(named("Voter 1"), "Diverse: 2oo3");
    viewpoint.run("Architecture", "Voter", Map.of("element", named("Primary")));
    input("Diverse", "Voter 1");
    retype(named("Voter 1"), "Either: 1oo2");
    viewpoint.run("Architecture", "Voter", Map.of("element", system()));
    retype(named("Voter 1"), "Actuation");
    input("Either", "Actuation");
    input("Priority module", "Actuation");
    retype(system(), "Trip: 2e-4; 0");
  }

  @Test
  void theToolsBuildTwoPlatformsWithItsArrowsAndItsClaim() throws Exception {
    twoPlatforms();
    assertEquals(
        Set.of(
            "Division 1 > Primary",
            "Division 2 > Primary",
            "Division 3 > Primary",
            "Division 4 > Primary",
            "Back-up 1 > Diverse",
            "Back-up 2 > Diverse",
            "Back-up 3 > Diverse",
            "Primary > Either",
            "Diverse > Either",
            "Either > Actuation",
            "Priority module > Actuation"),
        arrows("Input"));
    assertEquals(Set.of("Actuation > Trip"), arrows("Feeds"));
    assertEquals("Actuation\nVote 2oo2", look(named("Actuation")).label());
    assertEquals("Primary: 2oo4", labels.editText(named("Primary")));
    Run.assertHolds(
        look(system()).label(),
        "\nAllowance 0\nClaim ≤ 1.372e-4\nIf upper limits ≤ ",
        "\nSingle point Priority module\nCut set Division 1 + Back-up 1\n");
    assertTrue(LiveStudy.of(study).storedAreCurrent());
    Files.write(study(), StudyFile.serialize(study));
    Run.assertClose(1.37199703e-4, Verdict.all(outcome()).get(0).claim().orElseThrow().value());
  }

  @Test
  void trainsFeedTheSystemWhileItHasNoVoter() throws Exception {
    viewpoint.run("Architecture", "Copy", Map.of("element", named("A")));
    Set<String> direct = Set.of("A > Shutdown", "A 2 > Shutdown", "B > Shutdown");
    assertEquals(direct, arrows("Feeds"));
    viewpoint.run("Architecture", "Voter", Map.of("element", named("B")));
    assertEquals(Set.of("Voter 1 > Shutdown"), arrows("Feeds"));
    viewpoint.run("Architecture", "Delete", Map.of("element", named("Voter 1")));
    assertEquals(direct, arrows("Feeds"));
    assertEquals(Set.of(), arrows("Input"));
  }

  @Test
  void inputsAreMovedAndRemovedButNeverMakeACycle() throws Exception {
    twoPlatforms();
    Voter primary = (Voter) named("Primary");
    Voter diverse = (Voter) named("Diverse");
    assertFalse(offersInput("Division 1", "Primary"));
    assertFalse(offersInput("Primary", "Primary"));
    Set<String> before = arrows("Input");
    input("Actuation", "Primary");
    assertEquals(before, arrows("Input"));
    Run.assertHolds(look(named("Actuation")).label(), "Actuation (edit refused)\n");
    Run.assertHolds(labels.boundsText(system()), "Not changed: voter 'Primary'", "cycle");

    viewpoint.run(
        "Architecture",
        "MoveHead",
        Map.of("element", named("Division 4"), "source", primary, "target", diverse));
    assertEquals(List.of("2oo3", "3oo4"), List.of(primary.getVote(), diverse.getVote()));
    viewpoint.run(
        "Architecture",
        "MoveTail",
        Map.of(
            "source",
            named("Division 3"),
            "target",
            named("Division 4"),
            "otherEnd",
            view("target", primary)));
    assertEquals(
        List.of(named("Division 1"), named("Division 2"), named("Division 4")),
        primary.getInputs());
    assertEquals(Verdict.Status.NO_CLAIM, verdict().status());
    viewpoint.run(
        "Architecture",
        "Disconnect",
        Map.of(
            "element",
            named("Division 4"),
            "elementView",
            view("targetNode", view("target", diverse))));
    assertFalse(arrows("Input").contains("Division 4 > Diverse"));
    viewpoint.run("Architecture", "Delete", Map.of("element", named("Division 3")));
    Run.assertClose(1.37199703e-4, verdict().claim().orElseThrow().value());
    assertTrue(LiveStudy.of(study).storedAreCurrent());
  }

  @Test
  void aCopyNamesItsOriginalAndHasNoSubsystemsOrProcessOfItsOwn() throws Exception {
    assertTrue(viewpoint.offers("Copy", Map.of("self", named("A"))));
    assertFalse(viewpoint.offers("Copy", Map.of("self", system())));
    viewpoint.run("Architecture", "Copy", Map.of("element", named("A")));
    viewpoint.run("Architecture", "Copy", Map.of("element", named("A 2")));
    retype(named("A 3"), "Spare");
    assertEquals("Spare\nCopy of A", look(named("Spare")).label());
    assertEquals("Spare\nCopy of A", viewpoint.look(system(), named("Spare"), false).label());
    List<Element> originals = List.of(named("A"), named("B"));
    assertEquals(originals, viewpoint.shown("Architecture", "Train", system()));
    assertEquals(originals, viewpoint.shown("Processes", "Train", study));
    assertEquals(originals, viewpoint.shown("Subsystems", "Train", system()));
  }

  @Test
  void eachSoftwareThatHasCopiesSharesAColourWithThemAndTheirArrows() throws Exception {
    assertEquals(Palette.LIGHT.blue(), look(named("A")).border());
    for (int i = 0; i < 3; i++) {
      viewpoint.run("Architecture", "Train", Map.of("container", system()));
    }
    List<String> names = List.of("A", "B", "C", "D", "E");
    for (String name : names) {
      viewpoint.run("Architecture", "Copy", Map.of("element", named(name)));
      Color colour = Palette.LIGHT.software(names.indexOf(name));
      for (Element train : List.of(named(name), named(name + " 2"))) {
        Viewpoint.Look look = viewpoint.look(system(), train, false);
        assertEquals(
            List.of(colour, Palette.LIGHT.tint(colour, 0.14), colour, colour),
            List.of(
                look.border(),
                look.fill(),
                viewpoint.stroke("Feeds", train),
                viewpoint.stroke("Input", train)));
      }
    }
  }

  @Test
  void aSinglePointOfFailureIsRedAndSaysSo() throws Exception {
    viewpoint.run("Architecture", "Copy", Map.of("element", named("A")));
    assertEquals("2oo3", system().getVote());
    assertEquals(Palette.LIGHT.red(), look(named("A")).border());
    assertEquals(look(named("A 2")).fill(), look(named("A")).fill());
    assertEquals(
        "A\npfd1 0.01\nθ 6.6e-3 to 0.0378\nSingle point of failure", look(named("A")).label());
    twoPlatforms();
    Element module = named("Priority module");
    assertEquals(Palette.LIGHT.red(), look(module).border());
    Run.assertHolds(look(module).label(), "\nSingle point of failure");
    assertEquals(Palette.LIGHT.software(0), look(named("Division 1")).border());
    assertEquals(Palette.LIGHT.blue(), viewpoint.look(system(), module, false).border());
  }

  private void rejectAll() {
    Verdict verdict = verdict();
    verdict
        .review()
        .forEach(
            point ->
                new Judging(study, LiveStudy.of(study).outcome())
                    .reject(system(), point.judgement(), "Reviewed"));
  }

  @ParameterizedTest
  @EnumSource(Verdict.Status.class)
  void theSystemHasItsVerdictsColourAndNoneWithoutTheResultsLayer(Verdict.Status status)
      throws Exception {
    switch (status) {
      case MET -> {
        retype(system(), "Shutdown: 1oo2; 2e-4; 0");
        Reviewed.settle(study, folder);
      }
      case MISSED -> retype(system(), "Shutdown: 1oo2; 1e-5");
      case NO_TARGET -> retype(system(), "Shutdown: 1oo2;");
      case CONTRADICTED -> ((DevelopmentProcess) named("Process A")).setPFaulty(0.02);
      case NO_CLAIM -> rejectAll();
      default -> retype(system(), "Shutdown: 1oo2; 2e-4; 0");
    }
    assertEquals(status, verdict().status());
    Viewpoint.Look on = look(system());
    assertEquals(Palette.LIGHT.of(Optional.of(status)), on.border());
    assertTrue(on.label().endsWith(status.symbol() + " " + status.words()), on.label());
    assertEquals(status == Verdict.Status.NO_CLAIM, on.label().contains("\nRejected "), on.label());
    Viewpoint.Look off = viewpoint.look(system(), system(), false);
    assertEquals(Palette.LIGHT.muted(), off.border());
    assertTrue(off.label().matches("Shutdown\nVote 1oo2\nTarget .*\nAllowance .*"), off.label());
  }

  @Test
  void theTablesToolsMakeTheirChanges() throws Exception {
    viewpoint.run("Results", "Store Results", Map.of("root", study));
    StudyFile.write(study, study());
    ProtectionSystem system = study.getSystems().get(0);
    viewpoint.run("Subsystems", "Add Train", Map.of("root", system));
    viewpoint.run("Subsystems", "Add Subsystem", Map.of("element", named("C")));
    Subsystem added = (Subsystem) named("C1");
    List<String> columns = List.of("I/O", "Gates", "Coils", "Lines", "Name");
    for (String column : columns) {
      viewpoint.run(
          "Subsystems",
          column,
          Map.of(
              "lineSemantic",
              added,
              "arg0",
              "Name".equals(column) ? "4" : (Object) (double) columns.indexOf(column)));
    }
    assertEquals(
        List.of(0.0, 1.0, 2.0, 3.0, "4"),
        List.of(
            added.getIo(), added.getGates(), added.getCoils(), added.getLines(), added.getName()));
    viewpoint.run("Matrix", "Add Demand", Map.of("root", system));
    Demand demand = (Demand) named("Demand 1");
    viewpoint.run(
        "Matrix", "Need", Map.of("lineSemantic", demand, "columnSemantic", added, "arg0", "x"));
    assertEquals(List.of(added), demand.getNeeds());
    viewpoint.run(
        "Matrix", "Needs", Map.of("lineSemantic", demand, "columnSemantic", added, "arg0", ""));
    assertEquals(List.of(), demand.getNeeds());
    viewpoint.run("Matrix", "Delete Demand", Map.of("element", demand));
    viewpoint.run("Subsystems", "Delete Subsystem", Map.of("element", added));
    viewpoint.run("Subsystems", "Delete Train", Map.of("element", named("C")));
    assertEquals(
        Files.readString(study()), new String(StudyFile.serialize(study), StandardCharsets.UTF_8));
  }

  private Annotation storedClaim() {
    return study.getSystems().get(0).getAnnotations().stream()
        .filter(each -> Quantities.CLAIM.equals(each.getQuantity()))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theResultTableMarksAClaimWhoseInputsContradict() {
    // θhi becomes 127 × 3e-4, which is above the stated p_faulty of 0.0378.
    ((Subsystem) named("A2")).setIo(23.0);
    Run.assertHolds(labels.currentValue(storedClaim()), "(inputs contradict)");
  }

  @Test
  void anEditFromElsewhereShowsNewFiguresAndMarksTheStoredOnesStale() throws Exception {
    ProtectionSystem system = study.getSystems().get(0);
    Annotation claim = storedClaim();
    assertEquals("current", labels.storedState(claim));
    ((Subsystem) named("B2")).setIo(18.0);
    assertEquals(
        List.of("1.17e-4", "out of date"),
        List.of(labels.currentValue(claim), labels.storedState(claim)));
    Run.assertHolds(
        labels.boundsText(system), "1.17e-4 (claimed)", "Stored results are out of date");
    viewpoint.run("Results", "Store Results", Map.of("root", study));
    assertTrue(LiveStudy.of(system).storedAreCurrent());
  }

  @Test
  void theModelExplorerAndPropertiesViewHaveTheirLabels() {
    Object provider =
        new StudyItemProviderAdapterFactory().adapt(named("A"), IItemLabelProvider.class);
    assertEquals("Train A", ((IItemLabelProvider) provider).getText(named("A")));
    assertEquals(
        "θlo",
        ((IItemPropertySource) provider)
            .getPropertyDescriptor(named("A"), "thetaLo")
            .getDisplayName(named("A")));
  }
}
