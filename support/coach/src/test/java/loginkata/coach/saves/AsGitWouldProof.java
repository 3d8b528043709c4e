package loginkata.coach.saves;

import static loginkata.coach.saves.Bench.GREEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Real git says what a save must hold, whose name it bears, and what an undo must leave. */
@DisabledOnOs(OS.WINDOWS)
class AsGitWouldProof {
    private static final String PAT = """
            printf '[user]\\nname = "Pat Müller" ; me\\nemail=pat@example.org\\n[core] excludesFile = ~/ignored\\n' > ~/pat
            echo .env > ~/ignored; echo secret > .env
            """;
    private static final String TREE_OF_GIT = """
            cp "$(git rev-parse --git-path index)" ~/index
            GIT_INDEX_FILE=~/index git add --all 2>/dev/null; GIT_INDEX_FILE=~/index git write-tree""";
    private static final String FILES = """
            find . -name .git -prune -o -type l -print -o -type f -exec cksum {} + | sort
            find . -name .git -prune -o -type f -perm -u+x -print | sort""";

    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void start() throws IOException {
        bench = Bench.started(folder.toRealPath().resolve("workspace"));
    }

    static Stream<Arguments> placesOfSettings() {
        return Stream.of(
                place("cp ~/pat ~/.gitconfig"),
                place("mkdir -p ~/.config/git; cp ~/pat ~/.config/git/config"),
                place("mkdir -p ../xdg/git; cp ~/pat ../xdg/git/config", "XDG_CONFIG_HOME", "../xdg"),
                place("printf '[user]\\nname=Not Read' > ~/.gitconfig", "GIT_CONFIG_GLOBAL", "../home/pat"),
                place(":", "GIT_CONFIG_SYSTEM", "../home/pat", "GIT_CONFIG_NOSYSTEM", "0"),
                place(":", "GIT_CONFIG_PARAMETERS", "'include.path'='~/pat'"),
                place(":", "GIT_CONFIG_COUNT", "1", "GIT_CONFIG_KEY_0", "include.path", "GIT_CONFIG_VALUE_0", "~/pat"),
                place("cat ~/pat >> .git/config"),
                place("git config extensions.worktreeConfig true; cp ~/pat .git/config.worktree"),
                place("printf '[user]\\r\\nname=Weaker\\r\\n[include]\\r\\npath=pat\\r\\n' > ~/.gitconfig"),
                place("git config --global includeIf.gitdir:$PWD/.path pat"),
                place("git config --global includeIf.gitdir/i:WORKSPACE/.path pat"),
                place("git config --global 'includeIf.onbranch:ma*.path' pat"),
                place("""
                        git remote add origin https://example.org/team/kata
                        git config --global 'includeIf.hasconfig:remote.*.url:https://example.org/**.path' pat"""),
                place("cp ~/pat ~/.gitconfig", "GIT_AUTHOR_NAME", "Sam", "GIT_COMMITTER_EMAIL", "sam@example.org"),
                place("cp ~/pat ~/.gitconfig; git config author.name Sam"));
    }

    @ParameterizedTest
    @MethodSource("placesOfSettings")
    void settings_count_wherever_git_finds_them(String setUp, Map<String, String> variables) {
        bench.variables().putAll(Map.of("GIT_AUTHOR_DATE", "2020-01-02T03:04:05+02:00"));
        bench.variables().putAll(Map.of("GIT_COMMITTER_DATE", "1600000000 -0130"));
        bench.variables().putAll(variables);
        String commitOfGit = bench.sh(PAT + setUp + "\necho work > src/A.java\n" + "tree=$(" + TREE_OF_GIT
                + "); git commit-tree -p HEAD -m Work $tree");

        bench.saves().save("Work", GREEN);

        assertThat(bench.sh("git rev-parse HEAD; git ls-files .env")).isEqualTo(commitOfGit);
    }

    static Stream<String> states() {
        return Stream.of(
                "mkdir -p ~/.config/git; echo '*.tmp' > ~/.config/git/ignore; touch a.tmp src/b.tmp",
                "mkdir -p .git/info; echo /notes > .git/info/exclude; mkdir notes src/notes; touch notes/a src/notes/a",
                "printf '*.txt\\r\\n!keep.txt\\r\\n**/gen/\\r\\n' > src/.gitignore; g add src; g commit -qm i;"
                        + " mkdir -p src/a/gen; touch src/no.txt src/keep.txt src/a/gen/keep.txt",
                "git config core.ignoreCase true; touch LOUD.LOG",
                "echo forced > a.log; git add -f a.log; g commit -qm log; echo more >> a.log",
                "git config --global core.autocrlf true; printf 'a\\r\\nb\\r\\n' > t.txt; g add t.txt; g commit -qm t;"
                        + " printf 'c\\r\\n' >> t.txt; printf 'a\\r\\n\\0' > t.bin",
                "printf 'a\\r\\n' > t.txt; g add t.txt; g commit -qm t; git config core.autocrlf input; printf 'b\\r\\n' >> t.txt",
                "printf '*.txt text eol=crlf\\nraw.txt binary\\n' > .gitattributes; printf 'a\\r\\n' | tee t.txt > raw.txt;"
                        + " g add .; g commit -qm t; printf 'b\\r\\n' | tee -a t.txt >> raw.txt",
                "mkdir -p ~/.config/git; echo '* text=auto' > ~/.config/git/attributes; printf 'a\\r\\n' > t.txt",
                "echo '*.java filter=undefined' > .gitattributes",
                "chmod +x src/B.java; ln -s src/A.java link; ln -s nowhere dangling",
                "touch run; chmod +x run; g add run; g commit -qm run; echo more > run",
                "git config core.fileMode false; chmod +x src/B.java",
                "ln -s src link; g add link; g commit -qm link; git config core.symlinks false; rm link; printf other > link",
                "echo mine > src/B.java; git update-index --skip-worktree src/B.java",
                "echo text > new.txt; git add --intent-to-add new.txt",
                "git update-index --index-version 4; git config core.untrackedCache true; git status >/dev/null",
                "echo ü > 'Übung 1+1 100%.md'; g add .; g commit -qm ü; rm Ü*; mkdir 日本; touch 日本/語",
                "git checkout -qb zweig/ü; git pack-refs --all; git gc -q",
                "git checkout -q --detach",
                "mv .git ../apart; echo \"gitdir: $PWD/../apart\" > .git",
                "mv $PWD ../first; git -C ../first worktree add -q ../workspace; cd ../workspace",
                "mv $PWD ../first; git clone -q --shared ../first ../workspace; cd ../workspace",
                "g commit -q --allow-empty -m two; mv $PWD ../first;"
                        + " git clone -q --depth 1 file://${PWD%/*}/first ../workspace; cd ../workspace",
                "git init -q lib; g -C lib commit -q --allow-empty -m lib; git add lib 2>/dev/null; g commit -qm lib; touch lib/own",
                "git config filter.x.clean base64; git config filter.x.smudge 'base64 -d'; echo '*.pdf filter=x' > .gitattributes;"
                        + " echo slides > s.pdf; g add .; g commit -qm s");
    }

    @ParameterizedTest
    @MethodSource("states")
    void a_save_holds_what_git_would_add(String state) {
        String treeOfGit = bench.sh(state + "\necho work > src/A.java\n" + TREE_OF_GIT);

        bench.saves().save("Work", GREEN);

        assertThat(bench.sh("""
                        git rev-parse HEAD^{tree}; git status --short --ignore-submodules=dirty; git fsck --no-dangling 2>&1
                        git reflog -1 --format=%gs""")).isEqualTo(treeOfGit + "kata: Work\n");
    }

    @ParameterizedTest
    @MethodSource("states")
    void an_undo_leaves_what_git_would_leave(String state) {
        String filesOfGit = bench.sh(state + "\n" + """
                echo work > src/A.java; cp -RPp . ../twin; cp "$(git rev-parse --git-path index)" ~/index; cd ../twin
                export GIT_INDEX_FILE=~/index
                git add --all 2>/dev/null; git read-tree --reset -u HEAD
                """ + FILES);

        bench.saves().undo();

        assertThat(bench.sh(FILES)).isEqualTo(filesOfGit);
        assertThat(bench.sh("git status --short --ignore-submodules=dirty; git show kept/1:src/A.java"))
                .isEqualTo("work\n");
    }

    @Test
    void a_file_taken_out_of_git_stays_out() {
        bench.sh("echo secret > .env; g add .env; g commit -qm oops; git rm -q --cached .env; echo .env >> .gitignore");

        bench.saves().save("", GREEN);

        assertThat(bench.sh("git ls-tree HEAD .env; cat .env")).isEqualTo("secret\n");
    }

    @Test
    void a_mistake_in_the_settings_is_named_and_stops_no_new_workspace() throws IOException {
        bench.sh("printf '[user]\\n  name = \"open\\n' > ~/.gitconfig");

        assertThatThrownBy(bench.saves()::undo).hasMessageContainingAll("line 2", ".gitconfig");
        assertThat(Bench.started(bench.root().resolveSibling("second")).file(".git/index"))
                .exists();
    }

    private static Arguments place(String setUp, String... variables) {
        var named = new TreeMap<String, String>();
        for (int i = 0; i < variables.length; i += 2) {
            named.put(variables[i], variables[i + 1]);
        }
        return argumentSet(setUp + " " + named, setUp, named);
    }
}
