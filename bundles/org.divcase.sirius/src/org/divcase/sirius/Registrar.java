package org.divcase.sirius;

/** Created by Sirius, and only by Sirius, as it looks for viewpoints. */
public final class Registrar {
  public Registrar() {
    Sirius.api().viewpoints().registerFromPlugin("org.divcase.sirius/description/divcase.odesign");
  }
}
