package loginkata.coach;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class OwnMedicineIT {
    record Flagged(String file) {}

    record Scan(List<Flagged> classes) {}

    @Test
    void the_xray_flags_nothing_but_the_legacy_code() throws Exception {
        String json = new Shell(Path.of("../.."))
                .out("\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -jar \"$JAR\" xray --json"
                        + " legacy/src refactored/src encore/src support/*/src");

        assertThat(new Gson().fromJson(json, Scan.class).classes())
                .containsExactly(new Flagged("legacy/src/main/java/loginkata/shop/LoginManager.java"));
    }
}
