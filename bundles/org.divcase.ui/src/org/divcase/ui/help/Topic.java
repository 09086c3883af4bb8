package org.divcase.ui.help;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * A place in the manual.
 *
 * @param page its file, from the top of the repository
 * @param anchor that of a heading; empty for the top of the page
 */
public record Topic(String page, String anchor) {
  public static final Topic HOME = new Topic("README.md", "");
  public static final Topic WORKBENCH = new Topic("docs/workbench.md", "");
  public static final Topic SIRIUS = new Topic("docs/sirius.md", "");
  public static final Topic NEW_STUDY = new Topic("docs/tutorial.md", "");
  public static final Topic EXAMPLES = new Topic("docs/tutorial.md", "more-examples");
  public static final Topic TABLES = new Topic("docs/tables.md", "");
  public static final Topic PLC = new Topic("docs/plc.md", "");
  public static final Topic MATRIX = new Topic("docs/matrix.md", "the-matrix");
  public static final Topic EVIDENCE = new Topic("docs/evidence.md", "");

  /** The section on the editor's tab of this title. */
  public static Topic ofTab(String title) {
    return new Topic(WORKBENCH.page, title.toLowerCase(Locale.ROOT).replace(' ', '-'));
  }

  /** Where a link or picture on this page points. Empty for anything on the network. */
  Optional<Topic> resolve(String link) {
    try {
      URI target = new URI(page).resolve(new URI(link));
      return target.isAbsolute() || target.getAuthority() != null
          ? Optional.empty()
          : Optional.of(
              new Topic(target.getPath(), Objects.requireNonNullElse(target.getFragment(), "")));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
