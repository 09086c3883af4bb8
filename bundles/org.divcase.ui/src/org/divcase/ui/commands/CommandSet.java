package org.divcase.ui.commands;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.divcase.ui.Widgets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What the commands do in one diagram, table or form, and its buttons and menu for them. */
public final class CommandSet {
  private final Composite area;
  private final Control control;
  private final KeyContext context;
  private final Map<PageCommand, Handler> handlers = new EnumMap<>(PageCommand.class);

  CommandSet(Composite area, Control control, KeyContext context) {
    this.area = area;
    this.control = control;
    this.context = context;
  }

  /** Says what the command does here. */
  public void on(PageCommand command, Runnable work) {
    on(command, () -> true, work);
  }

  /** The same, for one that is not always possible. */
  public void on(PageCommand command, BooleanSupplier possible, Runnable work) {
    handlers.put(command, new Handler(possible, work));
  }

  /** A button whose tooltip has the command's key. */
  public Button button(Composite parent, String text, PageCommand command) {
    Button button = Widgets.button(parent, text, () -> handler(command).run());
    button.addListener(
        SWT.MouseEnter, event -> button.setToolTipText(tip(command, context.keys())));
    // Otherwise it would stay over the page while the pointer rests after the click.
    button.addListener(SWT.MouseDown, event -> button.setToolTipText(null));
    return button;
  }

  /** Adds a tool whose tooltip has the command's key. The icon's name may be empty. */
  public Action tool(ToolBarManager tools, String text, String icon, PageCommand command) {
    Action action = action(text, () -> handler(command).run());
    if (!icon.isEmpty()) {
      action.setImageDescriptor(Widgets.icon(icon));
    }
    ActionContributionItem item = new ActionContributionItem(action);
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    tools.add(item);
    tools
        .getControl()
        .addListener(SWT.MouseEnter, event -> action.setToolTipText(tip(command, context.keys())));
    return action;
  }

  /** Gives the control a context menu, which is filled each time that it opens. */
  public void menu(Consumer<IMenuManager> filler) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler::accept);
    // Otherwise GTK may give the focus to another control when the menu closes.
    control.addListener(SWT.MenuDetect, event -> control.forceFocus());
    control.setMenu(menu.createContextMenu(control));
  }

  /** Adds an entry, with its key, for each of these commands that is handled here. */
  public void addTo(IMenuManager menu, PageCommand... commands) {
    KeyContext.Keys keys = context.keys();
    for (PageCommand command : commands) {
      if (handlers.containsKey(command)) {
        String key = keys.of(command).map(bound -> "\t" + bound).orElse("");
        Action action = action(command.text(true) + key, handler(command)::run);
        action.setEnabled(handler(command).isEnabled());
        menu.add(action);
      }
    }
  }

  /** The command's key as the user has bound it; empty where it has none. */
  public Optional<String> key(PageCommand command) {
    return context.keys().of(command);
  }

  /** A menu entry or tool that does this. */
  public static Action action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  private static String tip(PageCommand command, KeyContext.Keys keys) {
    return command.text(false) + keys.of(command).map(key -> " (" + key + ")").orElse("");
  }

  Control control() {
    return control;
  }

  KeyContext context() {
    return context;
  }

  boolean holds(Control focus) {
    return Stream.iterate(focus, Objects::nonNull, Control::getParent).anyMatch(area::equals);
  }

  Set<PageCommand> commands() {
    return handlers.keySet();
  }

  Handler handler(PageCommand command) {
    return Objects.requireNonNull(handlers.get(command));
  }

  /** Carries a command out for its key, for Find Actions, and for buttons and menus. */
  @NonNullByDefault({})
  static final class Handler extends AbstractHandler {
    private final BooleanSupplier possible;
    private final Runnable work;

    Handler(BooleanSupplier possible, Runnable work) {
      this.possible = possible;
      this.work = work;
    }

    @Override
    public boolean isEnabled() {
      return possible.getAsBoolean();
    }

    @Override
    public Object execute(ExecutionEvent event) {
      run();
      return null;
    }

    void run() {
      if (isEnabled()) {
        work.run();
      }
    }
  }
}
