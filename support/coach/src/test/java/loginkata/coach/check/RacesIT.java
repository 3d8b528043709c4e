package loginkata.coach.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import loginkata.coach.Shell;
import loginkata.coach.play.Edited;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RacesIT {
    static final String KATA = "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -jar \"$JAR\" ";

    @Test
    void a_login_without_its_lock_passes_every_scenario_and_is_red(@TempDir Path folder) throws Exception {
        Path workspace = Edited.workspace(folder, "public synchronized int handleLogin", "public int handleLogin");

        Run run = new Shell(workspace).run(KATA + "check --json");

        JsonObject verdict = JsonParser.parseString(run.out()).getAsJsonObject();
        JsonObject races = verdict.getAsJsonObject("races");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(verdict.get("behaviour").getAsString()).isEqualTo("same");
        assertThat(verdict.get("green").getAsBoolean()).isFalse();
        assertThat(races.get("state").getAsString()).isEqualTo("failed");
        assertThat(races.getAsJsonArray("failed").get(0).getAsString()).startsWith("overlap login cem with login bob");
        assertThat(races.get("story").getAsString())
                .containsSubsequence(
                        "`login cem` was held at LoginManager.java:",
                        "What happened:",
                        "to bob/phone   Guten Morgen, Cem!",
                        "Either order gives:",
                        "to cem/phone   Guten Morgen, Cem!");
    }
}
