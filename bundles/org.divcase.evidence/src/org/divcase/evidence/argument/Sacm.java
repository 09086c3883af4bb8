package org.divcase.evidence.argument;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Fingerprint;
import org.divcase.analysis.Verdict;
import org.divcase.evidence.document.Evidence;
import org.divcase.evidence.xml.Xml;
import org.divcase.model.Labels;

/**
 * The argument as OMG SACM 2.2 XMI. Goals are claims, which need support where GSN shows them
 * undeveloped; the strategy is the reasoning of an inference; solutions refer to artifacts.
 */
public final class Sacm {
  private static final String NAMESPACE = "http://omg.sacm/2.2/";

  private final String prefix;
  private final Xml elements;
  private final Xml artifacts;

  private Sacm(String prefix, Xml elements, Xml artifacts) {
    this.prefix = prefix;
    this.elements = elements;
    this.artifacts = artifacts;
  }

  public static byte[] write(Evidence evidence) {
    Xml root =
        Xml.of(
                "assuranceCase_:AssuranceCasePackage",
                "xmi:version",
                "2.0",
                "xmlns:xmi",
                "http://www.omg.org/XMI",
                "xmlns:xsi",
                "http://www.w3.org/2001/XMLSchema-instance",
                "xmlns:argumentation_",
                NAMESPACE + "argumentation",
                "xmlns:artifact_",
                NAMESPACE + "artifact",
                "xmlns:assuranceCase_",
                NAMESPACE + "assurancecase",
                "gid",
                "divcase")
            .add(name(evidence.title()));
    Xml artifacts = Xml.of("artifactPackage", "gid", "artifacts").add(name("Evidence"));
    root.add(artifacts);
    for (Verdict verdict : evidence.requireSystems()) {
      String prefix =
          "system" + new Fingerprint().add(verdict.system()).finish().substring(0, 8) + "-";
      Xml elements =
          Xml.of("argumentPackage", "gid", prefix + "argument")
              .add(name(Labels.name(verdict.system())));
      new Sacm(prefix, elements, artifacts).add(Argument.of(evidence.outcome(), verdict));
      root.add(elements);
    }
    return root.document();
  }

  private void add(Argument node) {
    String id = prefix + node.id();
    Xml element =
        switch (node.kind()) {
          case GOAL ->
              element(
                  "Claim",
                  id,
                  "assertionDeclaration",
                  node.undeveloped() ? "needsSupport" : "asserted");
          case CONTEXT -> element("Claim", id, "assertionDeclaration", "axiomatic");
          case STRATEGY -> element("ArgumentReasoning", id);
          case SOLUTION ->
              element("ArtifactReference", id, "referencedArtifactElement", id + "-artifact");
        };
    element.add(
        name(node.id()),
        description(node.text()),
        Xml.of("content").add(text("value", node.text())));
    if (node.kind() == Argument.Kind.SOLUTION) {
      artifacts.add(
          Xml.of(
                  "artifactElement",
                  "xsi:type",
                  "artifact_:Artifact",
                  "xmi:id",
                  id + "-artifact",
                  "gid",
                  id + "-artifact")
              .add(name(node.id()), description(node.text())));
    }
    for (Argument child : node.children()) {
      add(child);
      String from = prefix + child.id();
      if (child.kind() == Argument.Kind.STRATEGY) {
        String sources =
            child.children().stream()
                .map(goal -> prefix + goal.id())
                .collect(Collectors.joining(" "));
        element(
            "AssertedInference",
            from + "-link",
            "source",
            sources,
            "target",
            id,
            "reasoning",
            from);
      } else if (node.kind() != Argument.Kind.STRATEGY) {
        String type =
            child.kind() == Argument.Kind.CONTEXT
                ? "AssertedContext"
                : child.kind() == Argument.Kind.SOLUTION ? "AssertedEvidence" : "AssertedInference";
        element(type, from + "-link", "source", from, "target", id);
      }
    }
  }

  private Xml element(String type, String id, String... attributes) {
    Stream<String> own = Stream.of("xsi:type", "argumentation_:" + type, "xmi:id", id, "gid", id);
    Xml element =
        Xml.of("argumentationElement", Stream.concat(own, Stream.of(attributes)).toArray());
    elements.add(element);
    return element;
  }

  private static Xml name(String name) {
    return text("name", name);
  }

  private static Xml description(String text) {
    return Xml.of("description").add(Xml.of("content").add(text("value", text)));
  }

  private static Xml text(String tag, String text) {
    return Xml.of(tag, "lang", "en", "content", text);
  }
}
