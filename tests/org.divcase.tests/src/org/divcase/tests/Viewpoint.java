package org.divcase.tests;

import static org.divcase.tests.XmlTree.children;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.divcase.model.study.StudyPackage;
import org.divcase.sirius.LabelServices;
import org.divcase.sirius.ReviewServices;
import org.divcase.sirius.ToolServices;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The .odesign as plain XML, with just enough of Sirius to run its tools and choose its styles. */
final class Viewpoint {
  static final Path FILE =
      Scratch.ROOT.resolve("bundles/org.divcase.sirius/description/divcase.odesign");

  private static final Pattern CALL =
      Pattern.compile("service:(?:(\\w+)\\.)?(\\w+)(?:\\(([\\w,]*)\\))?");

  private final List<Element> elements;

  /** A service expression: its receiver and arguments are names of variables. */
  record Call(Method method, List<String> variables) {}

  /** How a box is drawn. The label is without its padding. */
  record Look(String label, Color border, Color fill) {}

  Viewpoint() throws Exception {
    NodeList all =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(FILE.toFile())
            .getElementsByTagName("*");
    elements = IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }

  List<Element> elements() {
    return elements;
  }

  List<Method> services() {
    List<String> named =
        elements.stream()
            .map(each -> each.getAttribute("qualifiedClassName"))
            .filter(name -> !name.isEmpty())
            .toList();
    List<Class<?>> classes = List.of(LabelServices.class, ToolServices.class, ReviewServices.class);
    assertEquals(classes.stream().map(Class::getName).toList(), named);
    return classes.stream()
        .flatMap(type -> Stream.of(type.getMethods()))
        .filter(m -> m.getDeclaringClass() != Object.class && !Modifier.isStatic(m.getModifiers()))
        .toList();
  }

  /** The one service that the expression calls, which must take as many arguments. */
  Call call(String expression) {
    Matcher parts = CALL.matcher(expression);
    assertTrue(parts.matches(), expression);
    List<String> variables =
        new ArrayList<>(List.of(Objects.requireNonNullElse(parts.group(1), "self")));
    variables.addAll(parts.group(3) == null ? List.of() : List.of(parts.group(3).split(",")));
    List<Method> methods =
        services().stream().filter(method -> method.getName().equals(parts.group(2))).toList();
    assertEquals(
        List.of(variables.size()),
        methods.stream().map(Method::getParameterCount).toList(),
        expression);
    return new Call(methods.get(0), variables);
  }

  /** Runs the tool of this name in this representation, with these values for its variables. */
  void run(String representation, String tool, Map<String, Object> variables)
      throws ReflectiveOperationException {
    Element found =
        find(
            representation,
            "ownedTools|ownedCreateLine|create|delete|ownedColumnMappings|intersection",
            tool);
    evaluate(
        below(found, "firstModelOperations?").get(0).getAttribute("browseExpression"), variables);
  }

  /** Whether the precondition of the architecture diagram's tool holds. */
  boolean offers(String tool, Map<String, Object> variables) throws ReflectiveOperationException {
    return holds(find("Architecture", "ownedTools", tool).getAttribute("precondition"), variables);
  }

  /** The elements for which the mapping makes a box or a row within this one. */
  List<?> shown(String representation, String mapping, EObject parent)
      throws ReflectiveOperationException {
    return many(
        find(representation, ".*Mappings", mapping), "semanticCandidatesExpression", parent);
  }

  /** The boxes of the system's architecture diagram, each with the name of its mapping. */
  Map<Object, String> boxes(EObject system) throws ReflectiveOperationException {
    Map<Object, String> boxes = new LinkedHashMap<>();
    for (Element mapping :
        below(find("Architecture", "defaultLayer", "Architecture"), "containerMappings")) {
      for (Object element : many(mapping, "semanticCandidatesExpression", system)) {
        assertNull(boxes.put(element, mapping.getAttribute("name")), "drawn twice");
      }
    }
    return boxes;
  }

  /** The source and target of each arrow that the mapping draws between those boxes. */
  List<List<Object>> arrows(String mapping, EObject system) throws ReflectiveOperationException {
    Element edge = find("Architecture", "edgeMappings", mapping);
    Map<Object, String> boxes = boxes(system);
    List<List<Object>> arrows = new ArrayList<>();
    for (Map.Entry<Object, String> box : boxes.entrySet()) {
      if (edge.getAttribute("sourceMapping").contains(path(box.getValue()))) {
        for (Object target : many(edge, "targetFinderExpression", (EObject) box.getKey())) {
          if (edge.getAttribute("targetMapping").contains(path(boxes.get(target)))) {
            arrows.add(List.of(box.getKey(), target));
          }
        }
      }
    }
    return arrows;
  }

  /** The colour of the arrows that the mapping draws from this element. */
  Color stroke(String mapping, EObject source) throws ReflectiveOperationException {
    return colour(
        style(find("Architecture", "edgeMappings", mapping), source).getAttribute("strokeColor"));
  }

  /** The element's box in the system's architecture diagram, with the results layer on or off. */
  Look look(EObject system, EObject element, boolean results) throws ReflectiveOperationException {
    String name = boxes(system).get(element);
    Element layer = find("Architecture", "additionalLayers", "Results");
    Element mapping =
        below(layer, "containerMappings").stream()
            .filter(each -> results && each.getAttribute("importedMapping").endsWith(path(name)))
            .findFirst()
            .orElse(find("Architecture", "containerMappings", name));
    Element style = style(mapping, element);
    int index = children(mapping, "conditionnalStyles").indexOf(style.getParentNode());
    String stylePath = path(name) + (index < 0 ? "" : "/@conditionnalStyles." + index) + "/@style";
    List<String> lines = new ArrayList<>(label(style.getAttribute("labelExpression"), element));
    List<String> captions = column("Captions", element, results);
    List<String> values = column("Values", element, results);
    assertEquals(captions.size(), values.size(), "the two columns are level");
    for (int i = 0; i < values.size(); i++) {
      lines.add((captions.get(i) + " " + values.get(i)).strip());
    }
    Color border = colour(customised(style, stylePath, "borderColor", element, results));
    if (mapping.hasAttribute("importedMapping")) {
      Element verdict = style(children(mapping, "subNodeMappings").get(0), element);
      assertEquals(border, colour(verdict.getAttribute("color")), "the verdict and its box");
      lines.addAll(label(verdict.getAttribute("labelExpression"), element));
    }
    return new Look(
        String.join("\n", lines), border, colour(style.getAttribute("backgroundColor")));
  }

  private List<String> column(String mapping, EObject element, boolean results)
      throws ReflectiveOperationException {
    Element style = style(find("Architecture", "subNodeMappings", mapping), element);
    String path = "[name='" + mapping + "']/@style";
    return label(customised(style, path, "labelExpression", element, results), element);
  }

  private List<String> label(String expression, EObject self) throws ReflectiveOperationException {
    return evaluate(expression, Map.of("self", self))
        .toString()
        .lines()
        .map(line -> line.replace("\u00a0", ""))
        .toList();
  }

  /** The attribute of the style at this path, as the results layer changes it while it is on. */
  private String customised(
      Element style, String path, String attribute, EObject self, boolean results)
      throws ReflectiveOperationException {
    for (Element change :
        below(find("Architecture", "additionalLayers", "Results"), "featureCustomizations")) {
      if (results
          && attribute.equals(
              change.getAttribute("attributeName") + change.getAttribute("referenceName"))
          && change.getAttribute("appliedOn").contains(path)
          && holds(
              inherited(change, "vsmElementCustomizations", "predicateExpression"),
              Map.of("self", self))) {
        return change.getAttribute("value");
      }
    }
    return style.getAttribute(attribute);
  }

  private static String path(String containerMapping) {
    return "@containerMappings[name='" + containerMapping + "']";
  }

  /** The first conditional style whose condition holds, or else the mapping's own. */
  private Element style(Element mapping, EObject self) throws ReflectiveOperationException {
    for (Element conditional : children(mapping, "conditionnalStyles")) {
      if (holds(conditional.getAttribute("predicateExpression"), Map.of("self", self))) {
        return children(conditional, "style").get(0);
      }
    }
    return children(mapping, "style").get(0);
  }

  private Color colour(String reference) {
    Element entry = find("", "entries", reference.replaceFirst(".*='(.*)']", "$1"));
    return new Color(
        Integer.parseInt(entry.getAttribute("red")),
        Integer.parseInt(entry.getAttribute("green")),
        Integer.parseInt(entry.getAttribute("blue")));
  }

  private Element find(String representation, String tags, String name) {
    return elements.stream()
        .filter(each -> each.getTagName().matches(tags) && name.equals(each.getAttribute("name")))
        .filter(each -> representation.equals(inherited(each, "ownedRepresentations", "name")))
        .findFirst()
        .orElseThrow();
  }

  private static List<Element> below(Element parent, String tags) {
    return XmlTree.below(parent).stream().filter(each -> each.getTagName().matches(tags)).toList();
  }

  private List<?> many(Element mapping, String attribute, EObject self)
      throws ReflectiveOperationException {
    Object value = evaluate(mapping.getAttribute(attribute), Map.of("self", self));
    return value instanceof List<?> list ? list : List.of(value);
  }

  private boolean holds(String condition, Map<String, Object> variables)
      throws ReflectiveOperationException {
    return condition.isEmpty() || (Boolean) evaluate(condition, variables);
  }

  private Object evaluate(String expression, Map<String, Object> variables)
      throws ReflectiveOperationException {
    if (expression.startsWith("var:")) {
      return variables.get(expression.replace("var:", ""));
    } else if (expression.startsWith("feature:")) {
      EObject self = (EObject) variables.get("self");
      return self.eGet(self.eClass().getEStructuralFeature(expression.replace("feature:", "")));
    }
    Call call = call(expression);
    assertTrue(variables.keySet().containsAll(call.variables()), call.toString());
    return call.method()
        .invoke(
            call.method().getDeclaringClass().getConstructor().newInstance(),
            call.variables().stream().map(variables::get).toArray());
  }

  /** The attribute of the nearest enclosing element whose tag matches and that has it. */
  static String inherited(Element element, String tags, String attribute) {
    if (!(element.getParentNode() instanceof Element parent)) {
      return "";
    }
    return parent.getTagName().matches(tags) && parent.hasAttribute(attribute)
        ? parent.getAttribute(attribute)
        : inherited(parent, tags, attribute);
  }

  static EClass type(String domainClass) {
    return assertInstanceOf(
        EClass.class,
        StudyPackage.eINSTANCE.getEClassifier(domainClass.replaceFirst("^study::", "")),
        domainClass);
  }

  /** The class on which Sirius evaluates the attribute's expression. */
  EClass context(Element element, String attribute) {
    String source =
        element.getAttribute(element.hasAttribute("lineMapping") ? "lineMapping" : "sourceMapping");
    String representation = inherited(element, "ownedRepresentations", "name");
    if (!source.isEmpty() || "featureName".equals(attribute)) {
      return elements.stream()
          .filter(
              each ->
                  each.hasAttribute("domainClass")
                      && representation.equals(inherited(each, "ownedRepresentations", "name")))
          .filter(
              each ->
                  source.isEmpty()
                      ? each.getTagName().matches("ownedLineMappings|ownedSubLines")
                          && children(each, "ownedSubLines").isEmpty()
                      : source.endsWith("[name='" + each.getAttribute("name") + "']"))
          .map(each -> type(each.getAttribute("domainClass")))
          .findFirst()
          .orElseThrow();
    }
    boolean own =
        element.hasAttribute("domainClass") && !"semanticCandidatesExpression".equals(attribute);
    return type(
        own ? element.getAttribute("domainClass") : inherited(element, ".*", "domainClass"));
  }

  /** An object with one reference, as Sirius's nodes and edges have. */
  static EObject view(String feature, EObject value) {
    EObject view =
        EcoreUtil.create(typeWith(reference(feature, EcorePackage.Literals.EOBJECT, false)));
    view.eSet(view.eClass().getEStructuralFeature(feature), value);
    return view;
  }

  /** As much of one of Sirius's tables as its services use. */
  static EObject table(EObject target) {
    EAttribute source = EcoreFactory.eINSTANCE.createEAttribute();
    source.setName("source");
    source.setEType(EcorePackage.Literals.ESTRING);
    EClass entry = typeWith(source, reference("data", EcorePackage.Literals.EOBJECT, true));
    EReference entries = reference("ownedAnnotationEntries", entry, true);
    entries.setUpperBound(-1);
    EReference shown = reference("target", EcorePackage.Literals.EOBJECT, false);
    EObject table = EcoreUtil.create(typeWith(entries, shown));
    table.eSet(shown, target);
    return table;
  }

  private static EReference reference(String name, EClass type, boolean containment) {
    EReference reference = EcoreFactory.eINSTANCE.createEReference();
    reference.setName(name);
    reference.setEType(type);
    reference.setContainment(containment);
    return reference;
  }

  private static EClass typeWith(EStructuralFeature... features) {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.getEStructuralFeatures().addAll(List.of(features));
    EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
    return type;
  }
}
