package loginkata.extract.program;

import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;

/** Tells annotations that only inform compilers and readers from those that a framework may act on. */
public final class Annotations {
    private static final Pattern HARMLESS = Pattern.compile(
            "java\\.lang\\.\\w+"
                    + "|(org\\.(jspecify|checkerframework|jetbrains|intellij|apiguardian|codehaus\\.mojo\\.animal_sniffer)"
                    + "|com\\.google\\.(errorprone|common\\.annotations)|net\\.jcip|edu\\.umd|javax\\.annotation\\.concurrent)\\..*"
                    + "|(?!.*\\.validation\\.)(.*\\.)?(Nullable|Non[nN]ull|NotNull|CheckForNull|CheckReturnValue|VisibleForTesting)");

    private Annotations() {}

    public static boolean isHarmless(Element annotationType) {
        return HARMLESS.matcher(annotationType.toString()).matches();
    }

    /** The name of the first annotation that a framework may act on. */
    public static Optional<String> active(Element annotated) {
        return annotated.getAnnotationMirrors().stream()
                .map(annotation -> annotation.getAnnotationType().asElement())
                .filter(type -> !isHarmless(type))
                .map(type -> "@" + type.getSimpleName())
                .findFirst();
    }
}
