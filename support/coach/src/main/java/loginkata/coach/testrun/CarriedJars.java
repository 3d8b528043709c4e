package loginkata.coach.testrun;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import loginkata.coach.build.Libraries;
import loginkata.coach.build.Scope;

/** Jars that are cut out of the coach's own, once for each workspace, so that the tests cannot see the rest of it. */
record CarriedJars(Path project) {
    private static final String SERVICES = "META-INF/services/";
    private static final String FOR_NEWER_JAVA = "META-INF/versions/";

    String libraries() throws IOException {
        return jar("libraries", path -> Scope.APPLICATION_LIBRARIES.has(path) || Scope.TEST_LIBRARIES.has(path));
    }

    String runner() throws IOException {
        return jar("runner", Scope.RUNNER::has);
    }

    private String jar(String name, Predicate<String> wanted) throws IOException {
        Path folder = Files.createDirectories(project.resolve(".kata/tests"));
        Path jar = folder.resolve(name + "-" + Libraries.ofTheCoach().checksum() + ".jar");
        synchronized (CarriedJars.class) {
            if (!Files.exists(jar)) {
                try (DirectoryStream<Path> outdated = Files.newDirectoryStream(folder, name + "-*.jar")) {
                    outdated.forEach(file -> {
                        if (!file.equals(jar)) {
                            file.toFile().delete();
                        }
                    });
                }
                Path part = folder.resolve(ClassFolders.ownName(name));
                write(part, wanted);
                Files.move(part, jar, ATOMIC_MOVE);
            }
        }
        return jar.toString();
    }

    private static void write(Path jar, Predicate<String> wanted) throws IOException {
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar), 1 << 16))) {
            zip.setLevel(Deflater.BEST_SPEED);
            put("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nMulti-Release: true\n".getBytes(UTF_8), zip);
            Set<String> written = new HashSet<>();
            for (Libraries.Entry entry : Libraries.ofTheCoach().entries(path -> belongs(path, wanted))) {
                if (written.add(entry.path())) {
                    put(entry.path(), entry.bytes(), zip);
                }
            }
            for (Map.Entry<String, String> service : services(wanted).entrySet()) {
                put(service.getKey(), service.getValue().getBytes(UTF_8), zip);
            }
        }
    }

    private static boolean belongs(String path, Predicate<String> wanted) {
        int start = path.startsWith(FOR_NEWER_JAVA) ? path.indexOf('/', FOR_NEWER_JAVA.length()) + 1 : 0;
        return wanted.test(path.substring(start)) && !path.endsWith(".java");
    }

    /** The coach's jar lists the providers of all its libraries in the same files. */
    private static Map<String, String> services(Predicate<String> wanted) throws IOException {
        Map<String, String> services = new TreeMap<>();
        for (Libraries.Entry entry : Libraries.ofTheCoach().entries(path -> path.startsWith(SERVICES))) {
            new String(entry.bytes(), UTF_8)
                    .lines()
                    .filter(provider -> wanted.test(provider.strip().replace('.', '/')))
                    .forEach(provider -> services.merge(entry.path(), provider + "\n", String::concat));
        }
        return services;
    }

    private static void put(String path, byte[] bytes, ZipOutputStream zip) throws IOException {
        zip.putNextEntry(new ZipEntry(path));
        zip.write(bytes);
    }
}
