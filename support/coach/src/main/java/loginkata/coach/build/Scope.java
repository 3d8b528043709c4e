package loginkata.coach.build;

import java.util.regex.Pattern;

/** The parts of the coach's jar that a workspace also has, by the paths of their files. */
public enum Scope {
    /** Maven compiles these sources along with the application. */
    PLATFORM("loginkata/platform/"),
    /** And these along with the tests. */
    NET("loginkata/(net|text)/|org/approvaltests/PackageSettings"),
    APPLICATION_LIBRARIES("org/(h2|jspecify)/"),
    TEST_LIBRARIES("org/(junit/(?!platform/launcher/)|opentest4j/|apiguardian/|assertj/|mockito/|objenesis/"
            + "|approvaltests/(?!PackageSettings)|lambda/|packagesettings/|apache/commons/lang3/"
            + "|slf4j/(?!bridge/)|objectweb/asm/(?!tree/|commons/))|net/bytebuddy/|com/(spun|tngtech|github/difflib)/"),
    /** What runs the tests. Like Surefire's own classes, it is on their class path only while they run. */
    RUNNER("loginkata/coach/(worker|testrun)/|org/junit/platform/launcher/");

    private final Pattern start;

    Scope(String start) {
        this.start = Pattern.compile(start);
    }

    public boolean has(String path) {
        return start.matcher(path).lookingAt();
    }
}
