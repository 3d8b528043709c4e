package loginkata.coach.walkthrough;

import java.util.List;

/** What came of compiling one tree and running the safety net over it. */
record Outcome(List<Failure> compileErrors, List<Failure> changedScenarios) {
    /** Where it went wrong, as a file and line or as a scenario's name, and what javac or the transcript says. */
    record Failure(String place, String text) {}
}
