package loginkata.net.junit;

import java.util.List;
import java.util.Locale;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.ScenarioException;
import loginkata.net.scenario.Spelling;

/** The scenarios that somebody asks for: by name, by topic or by the path of a file. No name means all of them. */
record Choice(String name) {
    static Choice fromSystemProperty() {
        return new Choice(System.getProperty("scenario", ""));
    }

    boolean isAll() {
        return name.isBlank();
    }

    /** Never empty, so that a misspelt name cannot pass. */
    List<Scenario> among(List<Scenario> scenarios) {
        if (isAll()) {
            return scenarios;
        }
        String wanted = name.strip()
                .replace('\\', '/')
                .replaceAll("^(.*/)?scenarios/|(\\.scenario|\\.approved\\.txt|/)$", "")
                .toLowerCase(Locale.ROOT);
        List<Scenario> chosen = scenarios.stream()
                .filter(scenario ->
                        ("/" + scenario.name() + "/").toLowerCase(Locale.ROOT).contains("/" + wanted + "/"))
                .toList();
        if (chosen.isEmpty()) {
            String nearest = Spelling.nearest(
                    wanted, scenarios.stream().map(Scenario::name).toList());
            throw new ScenarioException("No scenario or topic is called " + name + ". The nearest is " + nearest + ".");
        }
        return chosen;
    }
}
