package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.divcase.sirius.LabelServices;
import org.divcase.sirius.ToolServices;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The .odesign as plain XML, with just enough of Sirius's service interpreter to run its tools. */
final class Viewpoint {
  static final Path FILE =
      Scratch.ROOT.resolve("bundles/org.divcase.sirius/description/divcase.odesign");

  private static final Pattern CALL =
      Pattern.compile("service:(?:(\\w+)\\.)?(\\w+)(?:\\(([\\w,]*)\\))?");

  private final List<Element> elements;

  /** A service expression: its receiver and arguments are names of variables. */
  record Call(Method method, List<String> variables) {}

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
    assertEquals(List.of(LabelServices.class.getName(), ToolServices.class.getName()), named);
    return Stream.of(LabelServices.class, ToolServices.class)
        .flatMap(type -> Stream.of(type.getMethods()))
        .filter(m -> m.getDeclaringClass() != Object.class)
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
        elements.stream()
            .filter(
                each ->
                    tool.equals(each.getAttribute("name"))
                        && representation.equals(inherited(each, "ownedRepresentations", "name")))
            .filter(
                each ->
                    each.getTagName()
                        .matches(
                            "ownedTools|ownedCreateLine|create|delete|ownedColumnMappings|intersection"))
            .findFirst()
            .orElseThrow();
    NodeList within = found.getElementsByTagName("*");
    Call call =
        IntStream.range(0, within.getLength())
            .mapToObj(i -> ((Element) within.item(i)).getAttribute("browseExpression"))
            .filter(e -> !e.isEmpty())
            .map(this::call)
            .findFirst()
            .orElseThrow();
    assertTrue(variables.keySet().containsAll(call.variables()), call.toString());
    call.method()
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
}
