package loginkata.coach.xray;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import loginkata.coach.Problem;
import loginkata.xray.model.Thresholds;
import picocli.CommandLine.Option;

/** What makes the figures agree with those of the user's own PMD. */
final class PmdOptions {
    @Option(names = "--wmc", paramLabel = "N", description = "A god class has this complexity or more. Default: 47.")
    private int wmc = Thresholds.PMD.wmc();

    @Option(names = "--atfd", paramLabel = "N", description = "It uses foreign data more often than this. Default: 5.")
    private int atfd = Thresholds.PMD.atfd();

    @Option(names = "--tcc", paramLabel = "SHARE", description = "Its cohesion is under this. Default: a third.")
    private double tcc = Thresholds.PMD.tcc();

    @Option(
            names = "--classpath",
            paramLabel = "PATHS",
            description = "Jars and class folders, as for java -cp. They make ATFD exact.")
    private String classpath = "";

    Thresholds thresholds() {
        if (wmc < 0 || atfd < 0) {
            throw Problem.usage((wmc < 0 ? "--wmc" : "--atfd") + " is a count. Give a number from 0 up.");
        }
        if (Double.isNaN(tcc) || tcc < 0 || tcc > 1) {
            throw Problem.usage("--tcc is a share. Give a number from 0 to 1, such as 0.33.");
        }
        return new Thresholds(wmc, atfd, tcc);
    }

    List<Path> classpath() throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String entry : classpath.strip().split(File.pathSeparator, -1)) {
            if (entry.endsWith("*")) {
                entries.addAll(jarsIn(Path.of(entry.substring(0, entry.length() - 1))));
            } else if (!entry.isEmpty()) {
                entries.add(Path.of(entry));
            }
        }
        entries.forEach(PmdOptions::checkReadable);
        return entries;
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        checkReadable(folder);
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    private static void checkReadable(Path entry) {
        if (Files.isDirectory(entry)) {
            return;
        }
        try {
            new ZipFile(entry.toFile()).close();
        } catch (IOException e) {
            throw Problem.usage(
                    "--classpath names " + entry + ", which is neither a folder nor a jar. Correct or remove it.");
        }
    }
}
