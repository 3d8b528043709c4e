package loginkata.coach.hint;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import loginkata.coach.workspace.Workspace;

/** Remembers how many hints were given on the present topic. */
final class Depth {
    private final Path file;

    Depth(Workspace workspace) {
        file = workspace.root().resolve(".kata/hint.txt");
    }

    /** Counts from 1 for each new topic, and stays at the deepest. */
    int deeper(String topic, int deepest) throws IOException {
        int level = Math.min(reached(topic) + 1, deepest);
        Files.writeString(file, topic + " " + level + "\n");
        return level;
    }

    /** A record that is damaged only means starting again. */
    private int reached(String topic) throws IOException {
        String record = Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
        String[] words = record.strip().split(" ", 2);
        return words.length == 2 && words[0].equals(topic) && words[1].matches("\\d{1,2}")
                ? Integer.parseInt(words[1])
                : 0;
    }
}
