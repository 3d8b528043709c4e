package loginkata.coach.extract;

import com.google.gson.GsonBuilder;
import java.util.List;
import java.util.stream.Collectors;
import loginkata.extract.Outcome;
import loginkata.extract.Report;
import org.jspecify.annotations.Nullable;

/** For programs: one object on one line. The components are its keys, and so a promise. */
record OutcomeJson(
        boolean applied,
        List<String> files,
        List<Report> cuts,
        String diff,
        @Nullable String error) {
    static String of(Outcome outcome, boolean applied) {
        return new OutcomeJson(
                        applied,
                        outcome.changes().stream().map(OutcomeText::name).toList(),
                        outcome.cuts(),
                        OutcomeText.diff(outcome).map(line -> line + "\n").collect(Collectors.joining()),
                        null)
                .text();
    }

    static String refused(String message) {
        return new OutcomeJson(false, List.of(), List.of(), "", message).text();
    }

    private String text() {
        return new GsonBuilder().disableHtmlEscaping().create().toJson(this);
    }
}
