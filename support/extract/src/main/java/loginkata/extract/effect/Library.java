package loginkata.extract.effect;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import loginkata.extract.program.Hierarchy;
import loginkata.extract.program.Symbols;

/** What we know of classes whose source we cannot read. What is not listed here may do anything. */
public final class Library {
    private static final Pattern VALUES =
            Pattern.compile("java\\.lang\\.(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double|Class|Object)"
                    + "|java\\.math\\.Big\\w+|java\\.util\\.(Locale|UUID|regex\\.Pattern)"
                    + "|java\\.nio\\.(charset\\.Charset|ByteOrder)|java\\.time\\.(Duration|Period)");

    private static final Pattern SELF_CONTAINED = Pattern.compile(VALUES.pattern()
            + "|java\\.lang\\.(Math|Enum|Record|Number|StringBuilder|StringBuffer|ThreadLocal)"
            + "|java\\.util\\.(concurrent\\.)?(\\w*(Collections?|List|Set|Map|Queue|Deque)|Stack|Vector|Hashtable)"
            + "|java\\.util\\.(Arrays|Objects|Optional|Comparator|Properties|concurrent\\.(atomic|locks)\\.\\w+)"
            + "|java\\.io\\.(ByteArray\\w+Stream|StringWriter)|java\\.nio\\.(Byte|Char)Buffer"
            + "|java\\.security\\.SecureRandom|java\\.util\\.(BitSet|zip\\.(CRC32C?|Adler32|Inflater|Deflater))");

    /** Methods of those classes that read the clock, the settings or chance, or that load or wait. */
    private static final Pattern WORLDLY = Pattern.compile("format(ted)?|to(Lower|Upper)Case|[gs]etDefault"
            + "|default\\w+|get(Boolean|Integer|Long|Bytes)|random\\w*|shuffle|newInstance|getResource\\w*|wait|take");

    private static final Pattern CODE = Pattern.compile("java\\.util\\.(function\\.|Comparator)|Runnable|Callable");

    private static final Pattern LOGGERS = Pattern.compile(".*\\.(Logger|LoggerFactory|LogManager|LogFactory)");

    private static final Pattern DISCREET = Pattern.compile("java\\.lang\\.(Object|Enum|Record|Number|ThreadLocal)"
            + "|java\\.util\\.Abstract\\w+|java\\.io\\.(Filter)?(InputStream|OutputStream)"
            + "|java\\.io\\.(Filter)?(Reader|Writer)|java\\.text\\.Format");

    private Library() {}

    /** The method or constructor works only on what it is given. */
    static boolean isSelfContained(ExecutableElement executable) {
        String type = Symbols.declaringClass(executable).toString();
        String name = Symbols.name(executable);
        if (name.equals("forName")) {
            return type.endsWith(".Charset");
        }
        String parameters = executable.getParameters().stream()
                .map(parameter -> parameter.asType().toString())
                .collect(Collectors.joining(" "));
        boolean runsCode = CODE.matcher(parameters).find()
                && Symbols.isMethod(executable)
                && !type.matches(".*\\.(ThreadLocal|Comparator)");
        boolean worldly = WORLDLY.matcher(name).matches()
                && (name.equals("setDefault") || !parameters.matches("java\\.(util\\.Locale|nio\\.charset\\.Charset)"));
        return (SELF_CONTAINED.matcher(type).matches() && !worldly && !runsCode)
                || (LOGGERS.matcher(type).matches() && name.startsWith("getLog"));
    }

    /** It gets only values and works on a value, so it cannot run any code of the project. */
    static boolean callsNothingBack(ExecutableElement callee) {
        TypeElement type = Symbols.declaringClass(callee);
        boolean harmless = (isImmutable(type.asType()) && isSelfContained(callee))
                || type.toString().matches("java\\.lang\\.(Math|StringBuilder)")
                || (callee.getKind() == ElementKind.CONSTRUCTOR && isJdk(type) && Hierarchy.isA(type, Throwable.class));
        return harmless
                && (callee.toString().equals("equals(java.lang.Object)")
                        || callee.getParameters().stream().allMatch(parameter -> isImmutable(parameter.asType())));
    }

    /** A final class whose fields are all final values cannot change either. */
    static boolean isFrozen(TypeMirror type) {
        return isImmutable(type)
                || Symbols.classOf(type)
                        .filter(found -> Symbols.is(found, Modifier.FINAL) && !isJdk(found))
                        .filter(found -> Hierarchy.ancestry(found).stream()
                                .flatMap(each -> ElementFilter.fieldsIn(each.getEnclosedElements()).stream())
                                .allMatch(field -> Symbols.isStatic(field)
                                        || (Symbols.is(field, Modifier.FINAL) && isImmutable(field.asType()))))
                        .isPresent();
    }

    public static boolean isImmutable(TypeMirror type) {
        return type.getKind().isPrimitive()
                || Symbols.classOf(type)
                        .filter(found -> found.getKind() == ElementKind.ENUM
                                || (VALUES.matcher(found.toString()).matches()
                                        && !Symbols.name(found).equals("Object")))
                        .isPresent();
    }

    /** Its constructors call no method of the new object, and show it to nobody. */
    static boolean isDiscreet(TypeElement type) {
        return DISCREET.matcher(type.toString()).matches();
    }

    static boolean isJdk(Element element) {
        return Symbols.packageName(element).startsWith("java.");
    }
}
