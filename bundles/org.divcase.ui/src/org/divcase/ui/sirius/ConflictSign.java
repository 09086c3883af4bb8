package org.divcase.ui.sirius;

import java.util.stream.Stream;
import org.divcase.diagram.picture.Palette;
import org.divcase.sirius.Sirius;
import org.divcase.ui.Widgets;
import org.divcase.ui.Workspace;
import org.divcase.ui.host.Host;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPartSite;

/**
 * The warning at the top of one of Sirius's editors while both the study and its file have changed.
 */
final class ConflictSign {
  private static final String KEY = ConflictSign.class.getName();
  private static final String RELOAD = "Reload it";

  private ConflictSign() {}

  static void show(Sirius.DialectEditor editor, boolean wanted, SiriusHost host) {
    IWorkbenchPartSite site = (IWorkbenchPartSite) editor.getSite();
    if (!(site.getService(MPart.class).getWidget() instanceof Composite part)) {
      return;
    } else if (wanted && part.getData(KEY) == null) {
      part.setData(KEY, add(part, site, host));
      part.layout();
    } else if (!wanted && part.getData(KEY) instanceof Control sign) {
      part.setData(KEY, null);
      sign.dispose();
      part.layout();
    }
  }

  private static Control add(Composite part, IWorkbenchPartSite site, SiriusHost host) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(part);
    Stream.of(part.getChildren()).forEach(GridDataFactory.fillDefaults().grab(true, true)::applyTo);
    Composite sign = Widgets.ownColours(new Composite(part, SWT.NONE));
    GridLayoutFactory.swtDefaults().applyTo(sign);
    GridDataFactory.fillDefaults().applyTo(sign);
    sign.moveAbove(null);
    Link text = Widgets.ownColours(new Link(sign, SWT.WRAP));
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(text);
    text.setText("⚠ " + Host.CONFLICT.replace("Save As", "<a>Save As</a>"));
    Palette palette = Widgets.palette(part);
    Stream.of(sign, text)
        .forEach(each -> each.setBackground(Widgets.colour(palette.tint(palette.red(), 0.16))));
    text.addListener(
        SWT.Selection,
        event -> {
          if (RELOAD.equals(event.text)) {
            host.revert();
          } else {
            // Sirius's editors have no Save As, and ours has.
            Workspace.attempt(
                site.getShell(),
                "Save As",
                () -> Workspace.open(site.getPage(), Workspace.path(host.file())).doSaveAs());
          }
        });
    return sign;
  }
}
