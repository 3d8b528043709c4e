package loginkata.coach;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The file that a person names with {@code --out}. */
public final class OutFile {
    private final Path file;

    /** Fails now if writing will, since a command may take a while to make its text. */
    public OutFile(Path file) {
        this.file = file;
        if (Files.isDirectory(file)) {
            throw Problem.usage(file + " is a folder. Give --out the name of a file.");
        }
        Path nearest = file.toAbsolutePath();
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!Files.isWritable(nearest) || (!Files.exists(file) && !Files.isDirectory(nearest))) {
            throw cannotWrite(nearest + " is not a place to write in");
        }
    }

    /** Whether writing would replace that file, under any of its names. */
    public boolean isSameAs(Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException missing) {
            return false;
        }
    }

    public void write(String text) {
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.writeString(file, text);
        } catch (IOException e) {
            throw cannotWrite(String.valueOf(e.getMessage()));
        }
    }

    private Problem cannotWrite(String cause) {
        return Problem.usage("Cannot write " + file + ": " + cause + ". Give --out another place.");
    }
}
