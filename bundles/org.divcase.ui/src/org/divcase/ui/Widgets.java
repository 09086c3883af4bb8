package org.divcase.ui;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.diagram.picture.Palette;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;

/** Icons, colours and pictures for SWT. */
public final class Widgets {

  private Widgets() {}

  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(
            "org.divcase.model.edit", "icons/" + name + ".png")
        .orElseGet(ImageDescriptor::getMissingImageDescriptor);
  }

  /** The icon of a kind of object. It is shared, and must not be disposed. */
  public static Image image(EClass type) {
    String key = "org.divcase." + type.getName();
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, icon(type.getName()));
    }
    return registry.get(key);
  }

  /** The palette that suits the theme, told from the window's background. */
  public static Palette palette(Control control) {
    return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5
        ? Palette.DARK
        : Palette.LIGHT;
  }

  public static Color colour(java.awt.Color colour) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
  }

  /** Keeps the theme from recolouring a control that takes its colours from the palette. */
  public static <T extends Control> T ownColours(T control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
    return control;
  }

  /** Users' text for a label, button or menu, in which an ampersand would mark a shortcut. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Gives the control this tooltip, or none for empty text. Call it whenever the pointer moves. */
  public static void tip(Control control, String text) {
    if (!literal(text).equals(Objects.requireNonNullElse(control.getToolTipText(), ""))) {
      control.setToolTipText(text.isEmpty() ? null : literal(text));
    }
  }

  /** Shows a control of a grid, or hides it and frees its room. */
  public static void show(Control control, boolean visible) {
    control.setVisible(visible);
    ((GridData) control.getLayoutData()).exclude = !visible;
  }

  /** A label that wraps to its cell's width. */
  public static Label paragraph(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(literal(text));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** Makes each styled range whose data is of this type a link. */
  public static <T> void links(StyledText text, Class<T> type, Consumer<T> follow) {
    Function<Event, Optional<T>> linkAt =
        mouse -> {
          int offset = text.getOffsetAtPoint(new Point(mouse.x, mouse.y));
          return Stream.of(text.getStyleRanges())
              .filter(link -> offset >= link.start && offset < link.start + link.length)
              .map(link -> link.data)
              .filter(type::isInstance)
              .map(type::cast)
              .findFirst();
        };
    text.addListener(SWT.MouseUp, event -> linkAt.apply(event).ifPresent(follow));
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                text.getDisplay()
                    .getSystemCursor(
                        linkAt.apply(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW)));
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Hands work from another thread to the UI thread, unless the workbench has closed. */
  public static void later(Display display, Runnable work) {
    if (!display.isDisposed()) {
      display.asyncExec(work);
    }
  }

  /**
   * Widths for columns that want these: the narrow get what they want, and the others share the
   * rest.
   */
  public static int[] share(int[] wanted, int room, int least) {
    int[] widths = new int[wanted.length];
    int left = room;
    int waiting = wanted.length;
    for (int i :
        IntStream.range(0, wanted.length)
            .boxed()
            .sorted(Comparator.comparing(c -> wanted[c]))
            .toList()) {
      widths[i] = Math.min(wanted[i], Math.max(least, left / waiting--));
      left -= widths[i];
    }
    return widths;
  }

  /** A composite with a grid of this many columns and no margins. */
  public static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(grid);
    return grid;
  }
}
