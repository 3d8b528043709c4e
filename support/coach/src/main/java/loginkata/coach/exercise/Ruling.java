package loginkata.coach.exercise;

import java.util.List;

/** What a {@link Trial} found. */
sealed interface Ruling {
    /** The tests fail on the code as it is, so their failing on a fault would prove nothing. */
    record Failing(String failure) implements Ruling {}

    /** Both lists are in the trial's order. */
    record Scored(List<Variant> missed, List<FalseAlarm> alarms) implements Ruling {}

    record FalseAlarm(Variant change, String failure) {}
}
