package loginkata.coach.mikado;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import loginkata.coach.Problem;

/** What is wrong with one file, collected so that a person can mend it all at once. */
final class Faults {
    private static final int MOST_SHOWN = 20;

    private record Fault(int line, String message) {}

    private final String fileName;
    private final List<Fault> faults = new ArrayList<>();

    Faults(String fileName) {
        this.fileName = fileName;
    }

    void add(int line, String message) {
        faults.add(new Fault(line, message));
    }

    /** For a fault after which reading on makes no sense. */
    Problem fatal(String message) {
        return Problem.found(fileName + ": " + message);
    }

    void raise() {
        if (faults.isEmpty()) {
            return;
        }
        String shown = faults.stream()
                .sorted(Comparator.comparingInt(Fault::line))
                .limit(MOST_SHOWN)
                .map(fault -> fileName + ":" + fault.line() + ": " + fault.message())
                .collect(Collectors.joining(System.lineSeparator()));
        int hidden = faults.size() - MOST_SHOWN;
        throw Problem.found(hidden > 0 ? shown + System.lineSeparator() + "And " + hidden + " more." : shown);
    }
}
