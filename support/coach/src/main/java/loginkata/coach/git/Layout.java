package loginkata.coach.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import loginkata.coach.Problem;

/** Refuses a repository that only git itself can change safely. Each refusal names git's setting and the way out. */
public final class Layout {
    private static final String OR_USE_GIT = " Or use git itself in place of save, undo and goto.";
    private static final String NEW_HISTORY =
            "Move .git out of the workspace, and `./kata save` begins a new history." + OR_USE_GIT;

    /** These change nothing about how commits, branches and the index are written. */
    private static final String HARMLESS_EXTENSIONS = "(?i)extensions\\.(objectFormat=sha1|refStorage=files"
            + "|(noop|noop-v1|preciousObjects|partialClone|worktreeConfig|relativeWorktrees)=.*)";

    /** A file by which git remembers unfinished work, and the command that began it. */
    private static final List<Map.Entry<String, String>> UNFINISHED = List.of(
            Map.entry("rebase-apply/applying", "am"),
            Map.entry("rebase-apply", "rebase"),
            Map.entry("rebase-merge", "rebase"),
            Map.entry("MERGE_HEAD", "merge"),
            Map.entry("REVERT_HEAD", "revert"),
            Map.entry("CHERRY_PICK_HEAD", "cherry-pick"),
            Map.entry("sequencer", "cherry-pick"),
            Map.entry("BISECT_LOG", "bisect"));

    private Layout() {}

    public static void requireKnown(Settings settings) throws IOException {
        requireKnownFormat(Settings.local(settings.folders()));
        requireOwnFiles(settings);
        requireNoRedirection(settings.folders(), settings.environment());
    }

    public static void requireAtRest(Folders folders) {
        for (Map.Entry<String, String> sign : UNFINISHED) {
            if (Files.exists(folders.own().resolve(sign.getKey()))) {
                String command = sign.getValue();
                throw Problem.usage("Git is in the middle of " + (command.equals("am") ? "an " : "a ") + command
                        + " in " + folders.work() + ", so nothing was changed. Finish it, or give it up with `git "
                        + command + (command.equals("bisect") ? " reset`." : " --abort`."));
            }
        }
    }

    /** Why JGit could not read the index. */
    public static Problem unreadableIndex(Settings settings) throws IOException {
        if (settings.isTrue("index.sparse", false)) {
            return refusal(
                    "This repository has a sparse index (index.sparse)",
                    "Run `git sparse-checkout reapply --no-sparse-index`.");
        }
        try (Stream<Path> files = Files.list(settings.folders().own())) {
            if (files.anyMatch(file -> String.valueOf(file.getFileName()).startsWith("sharedindex."))) {
                return refusal(
                        "This repository has a split index (core.splitIndex)",
                        "Run `git config core.splitIndex false` and `git update-index --no-split-index`.");
            }
        }
        return Problem.usage("Git's index is damaged or of an unknown kind, so nothing was changed. If `git status`"
                + " fails too, delete " + settings.folders().index() + "; your files and saves do not need it.");
    }

    private static void requireKnownFormat(Settings local) {
        String version = local.get("core.repositoryFormatVersion").orElse("0");
        if (!version.matches("[01]")) {
            throw refusal("This repository has core.repositoryFormatVersion=" + version, NEW_HISTORY);
        }
        for (String key : local.keysOf("extensions")) {
            String value = local.get(key).orElseThrow();
            String setting = key + "=" + value;
            if (setting.matches(HARMLESS_EXTENSIONS)) {
                continue;
            }
            throw switch (key) {
                case "extensions.objectformat" ->
                    refusal("This repository uses SHA-256 (extensions.objectFormat=" + value + ")", NEW_HISTORY);
                case "extensions.refstorage" ->
                    refusal(
                            "This repository has extensions.refStorage=" + value,
                            "Run `git refs migrate --ref-format=files`." + OR_USE_GIT);
                default -> refusal("This repository has " + setting, NEW_HISTORY);
            };
        }
    }

    private static void requireOwnFiles(Settings settings) {
        Folders folders = settings.folders();
        if (Files.isSymbolicLink(folders.own().resolve("HEAD"))) {
            throw refusal(
                    "Git's HEAD is a symbolic link (core.preferSymlinkRefs)",
                    "Run `git config core.preferSymlinkRefs false` and `git symbolic-ref HEAD $(git symbolic-ref HEAD)`.");
        }
        boolean isLinked = !folders.own().equals(folders.common());
        if (!isLinked && settings.isTrue("core.bare", false)) {
            throw refusal("This repository has core.bare=true", "Run `git config core.bare false`.");
        }
        Optional<String> work = settings.get("core.worktree");
        if (!isLinked && work.isPresent() && !isSame(folders.own().resolve(work.get()), folders.work())) {
            throw refusal(
                    "This repository's files are elsewhere (core.worktree=" + work.get() + ")",
                    "Run `git config --unset core.worktree`.");
        }
    }

    private static void requireNoRedirection(Folders folders, Environment environment) {
        List<Map.Entry<String, Path>> places = List.of(
                Map.entry("GIT_DIR", folders.own()),
                Map.entry("GIT_WORK_TREE", folders.work()),
                Map.entry("GIT_COMMON_DIR", folders.common()),
                Map.entry("GIT_INDEX_FILE", folders.index()),
                Map.entry("GIT_OBJECT_DIRECTORY", folders.common().resolve("objects")));
        for (Map.Entry<String, Path> place : places) {
            Optional<String> value = environment.get(place.getKey());
            if (value.isPresent() && !isSame(folders.work().resolve(value.get()), place.getValue())) {
                throw refusal(
                        "The variable " + place.getKey() + " sends git to " + value.get(), "Unset it, and try again.");
            }
        }
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    private static Problem refusal(String what, String wayOut) {
        return Problem.usage(what + ". Only git can work with that, so nothing was changed. " + wayOut);
    }
}
