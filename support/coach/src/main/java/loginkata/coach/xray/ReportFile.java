package loginkata.coach.xray;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import loginkata.coach.OutFile;
import loginkata.coach.Problem;
import loginkata.xray.report.Checklist;
import loginkata.xray.report.Findings;
import loginkata.xray.report.HtmlReport;

/** The file of {@code --out}, checked before the scan so that nobody waits for a refusal. */
final class ReportFile {
    private final Path file;
    private final OutFile out;
    private final boolean isPlan;

    private ReportFile(Path file, boolean isPlan) {
        this.file = file;
        this.out = new OutFile(file);
        this.isPlan = isPlan;
    }

    static ReportFile outside(List<Path> sources, Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean isPlan = name.endsWith(".md");
        if (!isPlan && !name.endsWith(".html") && !name.endsWith(".htm")) {
            throw Problem.usage("Cannot tell what to write to " + file + ". End its name in .html or .md.");
        }
        if (Files.isSymbolicLink(file) && !Files.exists(file)) {
            throw Problem.usage(file + " is a link to nothing. Delete it, or give --out another name.");
        }
        for (Path source : sources) {
            if (real(file).startsWith(real(source))) {
                throw Problem.usage(file + " lies in " + source
                        + ", and the X-ray never writes where it reads. Give --out a place outside it.");
            }
        }
        // People tick and extend a plan, so it may hold work. A page can always be made again.
        if (isPlan && Files.exists(file)) {
            throw Problem.usage(file + " exists, and may hold your notes. Delete it, or give --out another name.");
        }
        return new ReportFile(file, isPlan);
    }

    /** Returns what to tell the user. */
    String write(Findings findings) {
        if (!isPlan) {
            out.write(HtmlReport.of(findings));
            return "Wrote " + file;
        }
        if (findings.focus().stream().allMatch(advice -> advice.plan().cuts().isEmpty())) {
            return "There is no cut to plan, so " + file + " was not written.";
        }
        out.write(Checklist.of(findings));
        return "Wrote " + file + ". `./kata mikado " + file + " --out plan.svg` draws it.";
    }

    /** Follows links, even on the way to a file that does not exist yet. */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        try {
            return Files.exists(absolute) || parent == null
                    ? absolute.toRealPath()
                    : real(parent).resolve(absolute.getFileName()).normalize();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
