package loginkata.coach.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import loginkata.coach.Terminal;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** One checker serves every test, as one serves a whole watch, so each also shows that the one before left no trace. */
abstract class WithAChecker {
    static final String OWN_TEST = "src/test/java/loginkata/shop/MineTest.java";
    private static final Terminal PIPE = new Terminal(new PrintWriter(Writer.nullWriter()), false, false, false);

    static Learner learner;
    static Checker checker;

    @BeforeAll
    static void start(@TempDir Path folder) {
        learner = new Learner(folder.resolve("my workspace"));
        checker = new Checker(learner.workspace());
    }

    @AfterEach
    void takeAllBack() {
        learner.takeAllBack();
    }

    @AfterAll
    static void stop() {
        checker.close();
    }

    static Report check() {
        return checker.withTests(checker.verdict());
    }

    static String brokenBy() {
        Report report = check();
        assertThat(report.green()).isFalse();
        assertThat(json(report).get("behaviour").getAsString()).isEqualTo("broken");
        assertThat(text(report)).contains(json(report).get("cause").getAsString());
        return text(report);
    }

    static List<String> lines(Report report) {
        return new ReportText(PIPE).lines(report);
    }

    /** As one line, wherever it was wrapped. */
    static String text(Report report) {
        return String.join(" ", lines(report)).replaceAll(" +", " ");
    }

    static JsonObject json(Report report) {
        return JsonParser.parseString(ReportJson.of(report)).getAsJsonObject();
    }
}
