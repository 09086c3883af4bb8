package org.divcase.ui.pages;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.divcase.analysis.ClaimInput;
import org.divcase.analysis.Judging;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.ReviewPoint;
import org.divcase.editing.Edits;
import org.divcase.evidence.document.Block;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.seal.Topic;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.commands.CommandSet;
import org.divcase.ui.commands.KeyContext;
import org.divcase.ui.commands.PageCommand;
import org.divcase.ui.commands.Typing;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** One point of the review in full, with the fields and buttons that judge it. */
final class JudgementForm extends Composite {
  private static final String JUDGE = "judgedBy";

  private final Session session;
  private final Runnable judged;
  private final BlockView view;
  private final Text reason;
  private final Text reference;
  private final Text by;
  private final Button confirm;
  private final Button justify;
  private final Button reject;
  private final Button withdraw;
  private final IEclipsePreferences settings = InstanceScope.INSTANCE.getNode("org.divcase.ui");
  private Optional<ReviewPoint> shown = Optional.empty();

  /** What the fields were filled from, so that new results do not wipe what is being typed. */
  private List<String> filledFrom = List.of();

  /** Whether the point is that of the study as it is now. Only then can it be judged. */
  private boolean current;

  private long judgedAt;

  /**
   * {@code judged} is told when a point is settled, and {@code begun} when a reason is being typed.
   */
  JudgementForm(Page parent, Session session, Runnable judged, Consumer<ReviewPoint> begun) {
    super(parent, SWT.NONE);
    this.session = session;
    this.judged = judged;
    GridLayoutFactory.fillDefaults().numColumns(8).spacing(6, 4).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 90).applyTo(this);
    view = new BlockView(this);
    ((GridData) view.control().getLayoutData()).horizontalSpan = 8;
    reason = field("Reason", "Why it holds, or why it does not", 7);
    reference = field("Reference", "A document, if any", 1);
    by = field("By", "Your name", 1);
    by.setText(settings.get(JUDGE, ""));
    CommandSet commands = parent.commands().in(this, reason, KeyContext.WINDOW);
    commands.on(PageCommand.CONFIRM, this::canConfirm, () -> judge("Confirm", Judging::confirm));
    commands.on(
        PageCommand.JUSTIFY,
        this::canJudge,
        () ->
            judge(
                "Justify",
                (judging, point) ->
                    judging.justify(point.system(), point.judgement(), reason.getText())));
    commands.on(
        PageCommand.REJECT,
        this::canJudge,
        () ->
            judge(
                "Reject",
                (judging, point) ->
                    judging.reject(point.system(), point.judgement(), reason.getText())));
    commands.on(PageCommand.WITHDRAW, this::canWithdraw, this::withdraw);
    confirm = commands.button(this, "Confirm", PageCommand.CONFIRM);
    justify = commands.button(this, "Justify", PageCommand.JUSTIFY);
    reject = commands.button(this, "Reject", PageCommand.REJECT);
    withdraw = commands.button(this, "Withdraw", PageCommand.WITHDRAW);
    reason.addListener(SWT.Modify, event -> enable());
    reason.addListener(SWT.KeyDown, event -> shown.filter(point -> current).ifPresent(begun));
    reason.addListener(
        SWT.DefaultSelection,
        event -> {
          // Enter takes only a reason that was typed for this point, however long the key is held.
          if (canConfirm()) {
            session.say(
                "If the earlier reason still holds, click Confirm. Otherwise type a new one.");
          } else if (shown
              .filter(
                  point ->
                      point.state() != ReviewPoint.State.REJECTED
                          && !reason.getText().equals(oneLine(point.judgement().reason())))
              .isPresent()) {
            justify.notifyListeners(SWT.Selection, new Event());
          }
        });
  }

  private Text field(String label, String hint, int span) {
    new Label(this, SWT.NONE).setText(label);
    Text text = new Text(this, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(span, 1)
        .hint(60, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  String text() {
    return view.control().getText();
  }

  @Override
  public boolean setFocus() {
    return reason.setFocus();
  }

  /** The study has changed, so what is shown cannot be judged until it has been analysed. */
  void suspend() {
    current = false;
    enable();
  }

  void show(Optional<ReviewPoint> point, boolean isCurrent) {
    shown = point;
    current = isCurrent;
    view.show(point.map(this::blocks).orElse(List.of()));
    String earlier = point.map(each -> oneLine(each.judgement().reason())).orElse("");
    String cited =
        point.flatMap(each -> each.judgement().entry()).map(Assumption::getReference).orElse("");
    List<String> from =
        List.of(point.map(each -> each.system().getId() + each.id()).orElse(""), earlier, cited);
    if (!from.equals(filledFrom)) {
      filledFrom = from;
      reason.setText(earlier);
      reason.selectAll();
      reference.setText(cited);
      Stream.of(reason, reference).forEach(Typing::start);
      view.control().setTopPixel(0);
    }
    enable();
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\R", " ");
  }

  private List<Block> blocks(ReviewPoint point) {
    List<Block> blocks =
        new ArrayList<>(List.of(new Block.Paragraph(point.title(), point.message())));
    if (!point.judgement().reason().isBlank()) {
      Assumption entry = point.judgement().entry().orElseThrow();
      blocks.add(
          new Block.Paragraph(
              (point.isOpen() ? "The earlier reason" : point.state().words())
                  + Optional.ofNullable(entry.getJudgedBy()).map(who -> " by " + who).orElse("")
                  + Optional.ofNullable(entry.getJudgedOn()).map(when -> " on " + when).orElse(""),
              point.judgement().reason()));
    }
    if (!point.changes().isEmpty()) {
      blocks.add(
          new Block.Table(
              "",
              List.of("What has changed since", "Then", "Now"),
              point.changes().stream()
                  .map(
                      change ->
                          List.of(change.what(), orDash(change.before()), orDash(change.after())))
                  .toList()));
    } else if (point.state() == ReviewPoint.State.REOPENED) {
      blocks.add(
          Block.Paragraph.of(
              "What it speaks of has changed since, but the study does not record how."));
    }
    // Of a doubt, or of an assumption that is not DivCase's, the list would be of every input.
    if (point.changes().isEmpty() && !Topic.of(point.id()).equals(Topic.EVERYTHING)) {
      session.outcome().flatMap(outcome -> inputs(outcome, point)).ifPresent(blocks::add);
    }
    return blocks;
  }

  /** The stated inputs that an assumption speaks of, which is what its judge must look at. */
  private static Optional<Block> inputs(Outcome outcome, ReviewPoint point) {
    Set<EStructuralFeature> spokenOf = Topic.of(point.id()).features();
    List<List<String>> rows =
        ClaimInput.of(outcome, point.system()).stream()
            .filter(input -> spokenOf.contains(input.feature()))
            .map(
                input ->
                    List.of(
                        Labels.sentence(Labels.describe(input.element())),
                        input.label(),
                        Fields.format(input.owner(), input.feature()),
                        orDash(input.source().orElse(""))))
            .toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Block.Table("", List.of("What it speaks of", "Input", "Value", "Source"), rows));
  }

  private static String orDash(String value) {
    return value.isEmpty() ? "–" : value;
  }

  private boolean canJudge() {
    return current && shown.isPresent() && session.outcome().isPresent();
  }

  private boolean canConfirm() {
    return canJudge()
        && shown.orElseThrow().canBeConfirmed()
        && reason.getText().equals(oneLine(shown.orElseThrow().judgement().reason()));
  }

  private boolean canWithdraw() {
    return canJudge() && shown.orElseThrow().state() != ReviewPoint.State.OPEN;
  }

  private void enable() {
    reason.setEditable(canJudge());
    confirm.setEnabled(canConfirm());
    justify.setEnabled(canJudge() && !canConfirm());
    reject.setEnabled(canJudge());
    withdraw.setEnabled(canWithdraw());
  }

  private Judging judging() {
    return new Judging(
        session.study(),
        session.outcome().orElseThrow(),
        by.getText(),
        LocalDate.now(ZoneId.systemDefault()).toString());
  }

  private void judge(String label, BiFunction<Judging, ReviewPoint, Assumption> judgement) {
    // A double click, or a key that is held, must not judge the next point, which nobody has read.
    if (System.currentTimeMillis() - judgedAt < getDisplay().getDoubleClickTime()) {
      judgedAt = System.currentTimeMillis();
      return;
    }
    ReviewPoint point = shown.orElseThrow();
    settings.put(JUDGE, by.getText());
    if (session.edit(
        label,
        () ->
            Edits.set(
                judgement.apply(judging(), point),
                StudyPackage.Literals.ASSUMPTION__REFERENCE,
                reference.getText()))) {
      judgedAt = System.currentTimeMillis();
      judged.run();
    }
    reason.setFocus();
  }

  private void withdraw() {
    ReviewPoint point = shown.orElseThrow();
    session.edit("Withdraw", () -> judging().withdraw(point.system(), point.judgement()));
  }
}
