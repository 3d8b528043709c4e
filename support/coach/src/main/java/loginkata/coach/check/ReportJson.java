package loginkata.coach.check;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import loginkata.coach.build.CompileError;
import loginkata.coach.exercise.Goal;
import loginkata.net.Difference;
import loginkata.net.race.Race;
import loginkata.net.rules.Milestone;
import loginkata.net.rules.Milestones;

/** A report as one line of JSON. Its keys are a promise; docs/coach.md lists them. */
public final class ReportJson {
    private ReportJson() {}

    public static String of(Report report) {
        var json = new JsonObject();
        json.addProperty("behaviour", word(report.behaviour()));
        json.addProperty("scenarios", report.scenarios());
        json.add("changed", texts(report.behaviour().differences(), Difference::scenario));
        json.add("milestones", objects(Milestones.ALL, milestone -> milestone(milestone, report)));
        json.addProperty("green", report.green());
        addCause(json, report.behaviour());
        report.structure().ifPresent(structure -> addStructure(json, structure));
        json.add("tests", tests(report.tests()));
        json.add("races", races(report.races()));
        json.add("warnings", texts(report.warnings(), warning -> warning));
        json.add("exercise", exercise(report));
        json.addProperty("next", NextMove.after(report));
        return json.toString();
    }

    private static String word(Behaviour behaviour) {
        if (behaviour instanceof Behaviour.Same) {
            return "same";
        }
        return behaviour instanceof Behaviour.Changed ? "changed" : "broken";
    }

    private static JsonObject milestone(Milestone milestone, Report report) {
        var json = new JsonObject();
        json.addProperty("id", milestone.id());
        json.addProperty(
                "met",
                report.structure().stream()
                        .flatMap(structure -> structure.milestones().stream())
                        .anyMatch(verdict -> verdict.id().equals(milestone.id()) && verdict.met()));
        return json;
    }

    private static void addCause(JsonObject json, Behaviour behaviour) {
        if (behaviour instanceof Behaviour.NotCompiling broken) {
            json.add("errors", objects(broken.errors(), ReportJson::error));
        } else if (behaviour instanceof Behaviour.Stopped stopped) {
            json.addProperty("cause", BehaviourText.sentence(stopped));
        } else if (behaviour instanceof Behaviour.Unplayable unplayable) {
            json.addProperty("cause", unplayable.mistake());
        } else if (behaviour instanceof Behaviour.Changed changed && changed.leak()) {
            json.addProperty("cause", BehaviourText.leak(changed));
        }
    }

    private static void addStructure(JsonObject json, Structure structure) {
        json.add("ratchet", texts(structure.ratchet().violations(), Object::toString));
        json.addProperty("godClassLines", structure.godClass().lines());
        var largest = new JsonObject();
        largest.addProperty("name", structure.godClass().largest());
        largest.addProperty("lines", structure.godClass().largestLines());
        json.add("largestClass", largest);
    }

    private static JsonObject tests(OwnTests tests) {
        var json = new JsonObject();
        String idle = tests instanceof OwnTests.Running ? "running" : "none";
        json.addProperty("state", tests.failed() ? "failed" : tests instanceof OwnTests.Ran ? "passed" : idle);
        if (tests instanceof OwnTests.Ran ran) {
            json.addProperty("passed", ran.passed());
            json.add("failed", texts(ran.failures(), OwnTests.Failure::test));
        } else if (tests instanceof OwnTests.NotCompiling broken) {
            json.add("errors", objects(broken.errors(), ReportJson::error));
        }
        return json;
    }

    private static JsonObject races(RaceVerdict races) {
        var json = new JsonObject();
        String idle = races instanceof RaceVerdict.Running ? "running" : "none";
        json.addProperty("state", races.failed() ? "failed" : races instanceof RaceVerdict.Ran ? "passed" : idle);
        if (races instanceof RaceVerdict.Ran ran) {
            json.addProperty("pairs", ran.result().pairs());
            json.addProperty("overlaps", ran.result().overlaps());
            json.add("failed", texts(ran.result().races(), Race::overlap));
            if (ran.failed()) {
                json.addProperty("story", ran.result().mostTelling().story());
            }
        } else if (races instanceof RaceVerdict.Stopped stopped) {
            json.add("failed", texts(List.of(stopped), RaceVerdict.Stopped::overlap));
            json.addProperty("story", stopped.sentence());
        }
        return json;
    }

    private static JsonObject exercise(Report report) {
        var json = new JsonObject();
        json.addProperty("name", report.progress().exercise());
        json.addProperty("done", report.done());
        json.add("goals", objects(report.progress().goals(), ReportJson::goal));
        return json;
    }

    private static JsonObject goal(Goal goal) {
        var json = new JsonObject();
        json.addProperty("text", goal.text());
        json.addProperty("met", goal.met());
        return json;
    }

    private static JsonObject error(CompileError error) {
        var json = new JsonObject();
        json.addProperty("file", error.file());
        json.addProperty("line", error.line());
        json.addProperty("message", error.message());
        return json;
    }

    private static <T> JsonArray texts(List<T> items, Function<T, String> text) {
        var array = new JsonArray();
        items.forEach(item -> array.add(text.apply(item)));
        return array;
    }

    private static <T> JsonArray objects(List<T> items, Function<T, JsonObject> object) {
        var array = new JsonArray();
        items.forEach(item -> array.add(object.apply(item)));
        return array;
    }
}
