package org.divcase.sirius;

/** Created by Sirius, and only by Sirius, as it looks for viewpoints. */
public final class Registrar {
  public Registrar() throws ReflectiveOperationException {
    Class<?> registry =
        Class.forName("org.eclipse.sirius.business.api.componentization.ViewpointRegistry");
    registry
        .getMethod("registerFromPlugin", String.class)
        .invoke(
            registry.getMethod("getInstance").invoke(null),
            "org.divcase.sirius/description/divcase.odesign");
  }
}
