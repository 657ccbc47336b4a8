package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.code;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.strong;

import j2html.tags.DomContent;
import qmcheck.internal.result.Result;

/** All that is needed to repeat a run. */
final class SetupView {
  private SetupView() {}

  static DomContent of(Result.Setup setup) {
    return each(
        dl(each(setup.settings(), setting -> div(dt(setting.name()), dd(setting.value()))))
            .withClass("settings"),
        command("Repeat", setup.command()));
  }

  static DomContent command(String label, String command) {
    return iff(
        !command.isEmpty(),
        p(strong(label + ": "), code(InlineMarkup.withWholeOptions(command))).withClass("command"));
  }
}
