package org.divcase.plc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** The variables that a name or a pointer may stand for. More may be found as logic is read. */
public final class Targets {
  private static final int FEW = 8;

  private final List<Variable> found = new ArrayList<>(1);
  private final List<Consumer<Variable>> users = new ArrayList<>(1);
  private @Nullable Set<Variable> index;

  /** Adds a variable, unless it is there. */
  public void add(Variable variable) {
    Set<Variable> known = index;
    if (known == null ? found.contains(variable) : !known.add(variable)) {
      return;
    }
    found.add(variable);
    if (found.size() == FEW) {
      index = new HashSet<>(found);
    }
    for (int i = 0, count = users.size(); i < count; i++) {
      users.get(i).accept(variable);
    }
  }

  /** Gives the user each variable once, now or when it is found. */
  public void each(Consumer<Variable> user) {
    users.add(user);
    for (int i = 0, count = found.size(); i < count; i++) {
      user.accept(found.get(i));
    }
  }

  /** How many have been found so far. */
  public int size() {
    return found.size();
  }
}
