package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** The .odesign follows the rules that Sirius needs of it, checked without Sirius's metamodel. */
class ViewpointRulesTest {
  private static final String SIRIUS = "http://www.eclipse.org/sirius/";
  private static final String NODES = "nodeMappings|subNodeMappings|borderedNodeMappings";
  private static final String CONTAINERS = "containerMappings|subContainerMappings";
  private static final String SHAPES = NODES + "|" + CONTAINERS;
  private static final String LINES = "ownedLineMappings|ownedSubLines";
  private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\.(\\d+)|\\[name='([^']*)'])?");

  /** By a pattern of attributes, a pattern of the tags that they may refer to. */
  private static final Map<String, String> REFERS_TO =
      Map.of(
          "color|.*Color",
          "entries",
          "deletionDescription|labelDirectEdit|dropDescriptions|reconnections",
          "ownedTools",
          "sourceMapping|targetMapping|importedMapping|mappings",
          SHAPES + "|edgeMappings",
          "nodeMappings",
          NODES,
          "containerMappings",
          CONTAINERS,
          "edgeMappings",
          "edgeMappings",
          "mapping",
          LINES + "|ownedColumnMappings",
          "lineMapping",
          LINES,
          "columnMapping",
          "ownedColumnMappings");

  /** By attribute, the type of tool that it must refer to. */
  private static final Map<String, String> TOOLS =
      Map.of(
          "deletionDescription",
          "DeleteElementDescription",
          "labelDirectEdit",
          "DirectEditLabel",
          "dropDescriptions",
          "ContainerDropDescription",
          "reconnections",
          "ReconnectEdgeDescription");

  private static Element root() throws Exception {
    return XmlTree.root(Viewpoint.FILE);
  }

  /** The one element at an EMF path such as {@code //@a[name='x']/@b.0/@c}. */
  private static Element resolve(Element root, String path) {
    Element at = root;
    for (String step : path.substring(2).split("/")) {
      Matcher parts = STEP.matcher(step);
      assertTrue(parts.matches(), path);
      List<Element> found = XmlTree.children(at, parts.group(1));
      if (parts.group(2) != null) {
        found = found.stream().skip(Integer.parseInt(parts.group(2))).limit(1).toList();
      } else if (parts.group(3) != null) {
        String name = URI.decode(parts.group(3));
        found = found.stream().filter(each -> name.equals(each.getAttribute("name"))).toList();
      }
      assertEquals(1, found.size(), step + " in " + path);
      at = found.get(0);
    }
    return at;
  }

  @Test
  void itIsAGroupOfTheVersionThatSiriusLoadsWithoutOptionalBundles() throws Exception {
    Element root = root();
    assertEquals(
        List.of(SIRIUS + "description/1.1.0", "Group", "12.0.0.2017041100"),
        List.of(root.getNamespaceURI(), root.getLocalName(), root.getAttribute("version")));
  }

  @Test
  void everyReferenceLeadsToOneElementOfTheRightKind() throws Exception {
    Element root = root();
    int followed = 0;
    for (Element element : XmlTree.below(root)) {
      for (String attribute : XmlTree.attributes(element)) {
        String value = element.getAttribute(attribute);
        Optional<String> tags =
            REFERS_TO.entrySet().stream()
                .filter(rule -> attribute.matches(rule.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
        if (tags.isPresent() || value.startsWith("//@")) {
          for (String path : value.split(" ")) {
            Element target = resolve(root, path);
            assertTrue(
                tags.map(target.getTagName()::matches).orElse(true),
                attribute + " cannot refer to " + path);
            if (TOOLS.containsKey(attribute)) {
              assertEquals(TOOLS.get(attribute), XmlTree.type(target, SIRIUS), path);
            }
            followed++;
          }
        }
      }
    }
    assertTrue(followed > 0);
  }

  @ParameterizedTest
  @CsvSource({
    "ownedRepresentations,xsi:type name domainClass,metamodel",
    SHAPES + ",name domainClass semanticCandidatesExpression,style",
    "edgeMappings,name sourceMapping targetMapping targetFinderExpression,style",
    "conditionnalStyles,predicateExpression,style",
    LINES + ",name domainClass semanticCandidatesExpression,",
    "ownedColumnMappings,name headerLabelExpression,",
    "intersection,name lineMapping columnMapping,",
    "ownedTools,xsi:type name,initialOperation",
    "firstModelOperations?,xsi:type,",
    "entries,xsi:type name,"
  })
  void eachElementHasWhatItsKindNeeds(String tags, String attributes, String child)
      throws Exception {
    List<Element> elements =
        XmlTree.below(root()).stream().filter(each -> each.getTagName().matches(tags)).toList();
    assertFalse(elements.isEmpty());
    for (Element element : elements) {
      String place = element.getTagName() + " '" + element.getAttribute("name") + "' needs ";
      for (String attribute : attributes.split(" ")) {
        assertFalse(element.getAttribute(attribute).isBlank(), place + attribute);
      }
      assertFalse(child != null && XmlTree.children(element, child).isEmpty(), place + child);
      if (element.hasAttribute("xsi:type")) {
        XmlTree.type(element, SIRIUS);
      }
    }
  }
}
