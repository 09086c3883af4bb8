package org.divcase.plc.read;

import java.util.List;
import org.divcase.plc.Node;
import org.divcase.plc.Site;

/**
 * One call of a block, function or method, whose arguments have been evaluated.
 *
 * @param type the block's type where a diagram gives it, and otherwise empty
 */
record Call(Node gate, List<Given> arguments, String type, Site site) {
  /** One argument, whose name is empty where it is given by position. */
  record Given(String name, boolean output, Value value) {}

  List<Given> inputs() {
    return arguments.stream().filter(each -> !each.output()).toList();
  }

  List<Given> outputs() {
    return arguments.stream().filter(Given::output).toList();
  }
}
