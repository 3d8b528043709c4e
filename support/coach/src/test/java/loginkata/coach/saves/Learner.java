package loginkata.coach.saves;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import loginkata.coach.saves.Blobs.Given;

/** A process that writes, saves, undoes and jumps until it is killed. It prints each text once that is on disk. */
final class Learner {
    private static final int ROUNDS = 2000;

    private Learner() {}

    public static void main(String[] args) throws IOException {
        var bench = new Bench(Path.of(args[0]));
        for (int round = 0; round < ROUNDS; round++) {
            for (String path : new String[] {"src/A.java", "src/new/C.java"}) {
                String text = round + " " + path;
                bench.write(path, text);
                System.out.println(text);
            }
            switch (round % 4) {
                case 0 -> bench.saves().undo();
                case 1 -> bench.saves().save("", Bench.GREEN);
                case 2 -> bench.saves().goTo("there", Map.of("src/A.java", "ours", "src/B.java", "ours"));
                default ->
                    bench.saves()
                            .write(Given.texts(Map.of("src/A.java", "approved", "src/new/C.java", "too")), "Approve");
            }
        }
    }
}
