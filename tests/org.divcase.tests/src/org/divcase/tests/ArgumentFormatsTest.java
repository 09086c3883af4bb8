package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Python's YAML and JSON Schema libraries read the arguments for gsn2x and the TEA platform. */
@NeedsProgram
class ArgumentFormatsTest extends Scratch {
  private static final String PYTHON = "/usr/bin/python3";

  /** The rules are those that gsn2x documents: one root goal, links that resolve, V02 and V03. */
  private static final String GSN2X_RULES =
      """
      import sys, yaml
      nodes = yaml.safe_load(open(sys.argv[1], encoding='utf-8'))
      linked = [t for n in nodes.values() for t in n.get('supportedBy', []) + n.get('inContextOf', [])]
      assert sorted(linked) == sorted(list(nodes)[1:]) and list(nodes)[0][0] == 'G'
      for name, node in nodes.items():
          leaf = name.startswith(('Sn', 'C'))
          assert leaf + ('supportedBy' in node) + node.get('undeveloped', False) == 1, name
          assert all(t[0] == 'C' for t in node.get('inContextOf', []))
          print(ascii((name, node['text'], node.get('undeveloped', False))))
      """;

  private void twoSystems() throws IOException {
    shutdown();
    analysed(
        "system,train,pfd1 / Other,C,0.01 / Other,D,0.02",
        "system,target / Other,1e-9",
        "assumption,status,reason / size-model,justified,\"a: \"\"b\"\" # [c] \\ *d*\"");
  }

  @Test
  void theYamlKeepsTheRulesOfGsn2xAndShowsWhatIsOpen() throws Exception {
    twoSystems();
    Run.assertHolds(
        Tools.run(folder, PYTHON, "-c", GSN2X_RULES, export("argument.gsn2x", "--as", "gsn2x")),
        "'a: \"b\" # [c] \\\\ \\u2217d\\u2217'",
        "at most 1.272e-4",
        "(target missed)",
        "('G1open_2', 'What supports the goal above does not yet show it', True)");
    Files.delete(study());
    shutdown();
    importFolder(ROOT.resolve("examples/tutorial"));
    assertEquals(
        List.of(),
        Tools.run(folder, PYTHON, "-c", GSN2X_RULES, export("argument.gsn2x", "--as", "gsn2x"))
            .lines()
            .filter(line -> line.endsWith("True)"))
            .toList());
  }

  @Test
  void theTeaCaseHasOneGoalAndDistinctIds() throws Exception {
    twoSystems();
    String walk =
        """
        import json, sys, uuid
        def all(node): return [node] + [n for c in node['children'] for n in all(c)]
        nodes = all(json.load(open(sys.argv[1], encoding='utf-8'))['tree'])
        assert len({uuid.UUID(n['id']) for n in nodes}) == len(nodes)
        assert [n for n in nodes if n['type'] == 'GOAL'] == nodes[:1]
        for n in nodes: print(n['type'], ascii(n['description']))
        """;
    Run.assertHolds(
        Tools.run(folder, PYTHON, "-c", walk, export("argument.tea", "--as", "tea")),
        "EVIDENCE 'a: \"b\" # [c] \\\\ *d*'",
        "PROPERTY_CLAIM 'Undeveloped: Still to do: state the common-cause allowance.'");
  }

  @Test
  void theTeaCaseIsValidAgainstItsSchema() throws Exception {
    Path schema = Tools.shared("data/arguments").resolve("tea-json-schema-v1.0.json");
    twoSystems();
    String validate =
        """
        import json, sys, jsonschema
        schema, case = (json.load(open(name, encoding='utf-8')) for name in sys.argv[1:])
        checker = jsonschema.Draft7Validator(schema, format_checker=jsonschema.FormatChecker())
        print([error.message for error in checker.iter_errors(case)])
        """;
    assertEquals(
        "[]",
        Tools.run(folder, PYTHON, "-c", validate, schema, export("argument.tea", "--as", "tea"))
            .strip());
  }
}
