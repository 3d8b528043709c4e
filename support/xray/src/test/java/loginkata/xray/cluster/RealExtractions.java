package loginkata.xray.cluster;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import loginkata.xray.model.ClassModel;
import loginkata.xray.scan.SourceFile;
import loginkata.xray.scan.Xray;

/** Reads the cases of extractions.tsv from clones, which stand in one folder as {@code OWNER/NAME}. */
final class RealExtractions {
    private static final Path LIST = Path.of("support/xray/extractions.tsv");

    private RealExtractions() {}

    /** A row of the list. */
    private record Case(String set, String repository, String commit, String oldClass, String newClass) {
        static Case of(String row) {
            String[] cells = row.split("\t", -1);
            return new Case(cells[0], cells[1], cells[2], cells[3], cells[4]);
        }
    }

    static List<Extraction> read(Path clones, String set) throws IOException, InterruptedException {
        List<Extraction> extractions = new ArrayList<>();
        try (var xray = new Xray()) {
            for (String row : Files.readAllLines(LIST)) {
                Case listed = Case.of(row);
                if (listed.set().equals(set)) {
                    Path clone = clones.resolve(listed.repository());
                    extractions.add(Extraction.between(
                            model(xray, clone, listed.commit() + "^", listed.oldClass()),
                            model(xray, clone, listed.commit(), listed.oldClass()),
                            model(xray, clone, listed.commit(), listed.newClass())));
                }
            }
        }
        return extractions;
    }

    private static ClassModel model(Xray xray, Path clone, String commit, String file)
            throws IOException, InterruptedException {
        Path copy = Files.createTempFile("extraction", ".java");
        try {
            Process git = new ProcessBuilder("git", "-C", clone.toString(), "cat-file", "blob", commit + ":" + file)
                    .redirectOutput(copy.toFile())
                    .redirectError(Redirect.INHERIT)
                    .start();
            if (git.waitFor() != 0) {
                throw new IOException("Clone the repository into " + clone + ": it must hold commit " + commit);
            }
            String name = Path.of(file).getFileName().toString().replace(".java", "");
            return xray.scan(List.of(SourceFile.of(copy))).find(name).orElseThrow();
        } finally {
            Files.delete(copy);
        }
    }
}
