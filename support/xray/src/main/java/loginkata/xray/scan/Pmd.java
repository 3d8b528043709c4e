package loginkata.xray.scan;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sourceforge.pmd.lang.LanguageProcessorRegistry;
import net.sourceforge.pmd.lang.LanguageVersion;
import net.sourceforge.pmd.lang.ast.FileAnalysisException;
import net.sourceforge.pmd.lang.ast.Parser.ParserTask;
import net.sourceforge.pmd.lang.ast.SemanticErrorReporter;
import net.sourceforge.pmd.lang.document.FileId;
import net.sourceforge.pmd.lang.document.TextDocument;
import net.sourceforge.pmd.lang.java.JavaLanguageModule;
import net.sourceforge.pmd.lang.java.ast.ASTCompilationUnit;
import net.sourceforge.pmd.lang.java.internal.JavaAstProcessor;
import net.sourceforge.pmd.lang.java.internal.JavaLanguageProcessor;
import net.sourceforge.pmd.lang.java.internal.JavaLanguageProperties;
import net.sourceforge.pmd.properties.PropertyDescriptor;

/**
 * PMD's parser, in two halves. Resolving names costs more than parsing and most files never need it, but only PMD's
 * internal classes let the two be called apart. No other class touches those.
 */
final class Pmd implements AutoCloseable {
    private static final JavaLanguageModule JAVA = JavaLanguageModule.getInstance();

    /** Old code uses names that are keywords today, such as {@code _} and {@code enum}; new code may use previews. */
    private static final List<LanguageVersion> FALLBACKS = Stream.of(
                    JAVA.getVersion("1.8"), JAVA.getVersion("1.4"), JAVA.getLatestVersion())
            .map(Objects::requireNonNull)
            .toList();

    private final JavaLanguageProcessor processor;
    private final LanguageProcessorRegistry registry;

    Pmd(List<Path> classpath) {
        var properties = new JavaLanguageProperties();
        Path platform = Path.of(System.getProperty("java.home"), "lib", "jrt-fs.jar");
        properties.setProperty(
                JavaLanguageProperties.AUX_CLASSPATH,
                Stream.concat(classpath.stream(), Stream.of(platform))
                        .map(Path::toString)
                        .collect(Collectors.joining(File.pathSeparator)));
        resolveTypesOnDemand(properties, Objects.requireNonNull(properties.getPropertyDescriptor("xStrictTypeRes")));
        processor = new JavaLanguageProcessor(properties);
        registry = LanguageProcessorRegistry.singleton(processor);
    }

    private static <T> void resolveTypesOnDemand(JavaLanguageProperties properties, PropertyDescriptor<T> strict) {
        properties.setProperty(strict, strict.serializer().fromString("false"));
    }

    /** The syntax alone: no name in it is resolved yet. */
    ASTCompilationUnit parse(String text) {
        try {
            return parse(text, JAVA.getDefaultVersion());
        } catch (FileAnalysisException failure) {
            for (LanguageVersion version : FALLBACKS) {
                try {
                    return parse(text, version);
                } catch (FileAnalysisException again) {
                    failure.addSuppressed(again);
                }
            }
            throw failure;
        }
    }

    private ASTCompilationUnit parse(String text, LanguageVersion version) {
        TextDocument document = TextDocument.readOnlyString(text, FileId.UNKNOWN, version);
        return processor
                .getParserWithoutProcessing()
                .parse(new ParserTask(document, SemanticErrorReporter.noop(), registry));
    }

    void resolveNames(ASTCompilationUnit unit) {
        JavaAstProcessor.process(processor, SemanticErrorReporter.noop(), unit);
    }

    @Override
    public void close() {
        registry.close();
    }
}
