package loginkata.xray.report;

import loginkata.xray.split.Advice;
import loginkata.xray.split.Cut;

/** The style classes by which a suggestion has one colour all over the page. */
final class Colours {
    static final String REST = "rest";

    private Colours() {}

    /** By name, since the plan may have trimmed the cut. */
    static String of(Cut cut, Advice advice) {
        return "cut" + advice.suggestions().stream().map(Cut::name).toList().indexOf(cut.name());
    }
}
