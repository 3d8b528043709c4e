package loginkata.coach.mikado;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import loginkata.coach.Lines;
import loginkata.coach.Problem;

/** What is wrong or doubtful in one file, collected so that a person can mend it all at once. */
final class Faults {
    private static final int MOST_SHOWN = 20;

    private record Fault(int line, String message) {}

    private final String fileName;
    private final List<Fault> faults = new ArrayList<>();
    private final List<Fault> warnings = new ArrayList<>();

    Faults(String fileName) {
        this.fileName = fileName;
    }

    static String quoted(String text) {
        return "\"" + Lines.safe(text) + "\"";
    }

    void add(int line, String message) {
        faults.add(new Fault(line, message));
    }

    /** For a line that has been read, but perhaps not as its author meant it. */
    void warn(int line, String message) {
        warnings.add(new Fault(line, "Warning: " + message));
    }

    /** For a fault after which reading on makes no sense. */
    Problem fatal(String message) {
        return Problem.found(fileName + ": " + message);
    }

    Problem fatal(int line, String message) {
        return Problem.found(fileName + ":" + line + ": " + message);
    }

    void raise() {
        if (!faults.isEmpty()) {
            throw Problem.found(String.join(System.lineSeparator(), shown(faults)));
        }
    }

    List<String> warnings() {
        return shown(warnings);
    }

    private List<String> shown(List<Fault> all) {
        List<String> lines = new ArrayList<>(all.stream()
                .sorted(Comparator.comparingInt(Fault::line))
                .limit(MOST_SHOWN)
                .map(fault -> fileName + ":" + fault.line() + ": " + fault.message())
                .toList());
        if (all.size() > MOST_SHOWN) {
            lines.add("And " + (all.size() - MOST_SHOWN) + " more.");
        }
        return lines;
    }
}
