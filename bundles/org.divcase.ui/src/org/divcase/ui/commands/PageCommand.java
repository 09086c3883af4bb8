package org.divcase.ui.commands;

import java.util.Optional;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;

/** The commands that pages carry out. Their names, descriptions and keys are in plugin.xml. */
public enum PageCommand {
  DELETE(IWorkbenchCommandConstants.EDIT_DELETE),
  RENAME(IWorkbenchCommandConstants.FILE_RENAME),
  COPY(IWorkbenchCommandConstants.EDIT_COPY),
  PASTE(IWorkbenchCommandConstants.EDIT_PASTE),
  SELECT_ALL(IWorkbenchCommandConstants.EDIT_SELECT_ALL),
  ADD_TRAIN("addTrain"),
  ADD_COPIES("addCopies"),
  ADD_VOTER("addVoter"),
  ADD_SUBSYSTEM("addSubsystem"),
  ADD_DEMAND("addDemand"),
  ADD_PROCESS("addProcess"),
  ADD_FUNCTION("addFunction"),
  ADD_HARDWARE("addHardware"),
  ADD_OPERATOR("addOperator"),
  CONNECT("connect"),
  CANCEL_CONNECTION("cancelConnection"),
  PUBLISHED_DENSITY("publishedDensity"),
  ZOOM_IN("zoomIn"),
  ZOOM_OUT("zoomOut"),
  FIT("fit"),
  FOLD("fold"),
  LEFT("left"),
  RIGHT("right"),
  UP("up"),
  DOWN("down"),
  PAGE_UP("pageUp"),
  PAGE_DOWN("pageDown"),
  PAN_LEFT("panLeft"),
  PAN_RIGHT("panRight"),
  PAN_UP("panUp"),
  PAN_DOWN("panDown"),
  TOGGLE_NEED("toggleNeed"),
  ADD_ROW("addRow"),
  FILL_DOWN("fillDown"),
  CONFIRM("confirm"),
  JUSTIFY("justify"),
  REJECT("reject"),
  WITHDRAW("withdraw"),
  NEW_SYSTEM("newSystem"),
  DUPLICATE_SYSTEM("duplicateSystem"),
  DELETE_SYSTEM("deleteSystem"),
  CONVERT_BETA("convertBeta"),
  HELP("help");

  private static final String OWN = "org.divcase.ui.command.";

  private final String id;

  PageCommand(String name) {
    id = name.contains(".") ? name : OWN + name;
  }

  public String id() {
    return id;
  }

  /** Whether it is one of Eclipse's, which a text field carries out in its own way. */
  boolean isStandard() {
    return !id.startsWith(OWN);
  }

  /** Its name, or else its description. */
  String text(boolean name) {
    Command command = PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id);
    try {
      return Optional.ofNullable(name ? command.getName() : command.getDescription()).orElse("");
    } catch (NotDefinedException e) {
      throw new IllegalStateException("plugin.xml lacks " + id, e);
    }
  }
}
