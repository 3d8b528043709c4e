package loginkata.coach.worker;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import loginkata.coach.build.Build;

/** Says where in the learner's code something happened. */
public final class Failures {
    private static final int MAX_CAUSES = 20;
    private static final int MAX_LENGTH = 2000;
    private static final int KEPT_END = 200;

    /** Where no loader tells the learner's classes from the libraries, a job names them. */
    private static volatile Set<String> learnersClasses = Set.of();

    private Failures() {}

    public static void lookIn(Set<String> classNames) {
        learnersClasses = Set.copyOf(classNames);
    }

    /** The deepest cause that passed through the learner's code, with its place. */
    static String describe(Throwable failure) {
        Throwable culprit = Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
                .limit(MAX_CAUSES)
                .filter(cause -> !placeIn(cause.getStackTrace()).isEmpty())
                .reduce((outer, inner) -> inner)
                .orElse(failure);
        return shortened(culprit.toString()) + placeIn(culprit.getStackTrace());
    }

    /** Such as {@code " at LoginManager.java:120"}, or nothing if the learner's code is not on the stack. */
    public static String placeIn(StackTraceElement[] stack) {
        Optional<StackTraceElement> innermost =
                Stream.of(stack).filter(Failures::isTheLearners).findFirst();
        return innermost
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
    }

    public static String shortened(String message) {
        return message.length() <= MAX_LENGTH
                ? message
                : message.substring(0, MAX_LENGTH - KEPT_END) + " ... "
                        + message.substring(message.length() - KEPT_END);
    }

    private static boolean isTheLearners(StackTraceElement frame) {
        return learnersClasses.isEmpty()
                ? Build.LOADER_NAME.equals(frame.getClassLoaderName())
                : learnersClasses.contains(frame.getClassName());
    }
}
