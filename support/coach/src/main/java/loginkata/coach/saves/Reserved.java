package loginkata.coach.saves;

import loginkata.coach.Problem;

/** Why a path is left to git: we neither store nor replace it, and take git's index for its content. */
record Reserved(String path, String reason, String wayOut) {
    static Reserved submodule(String path) {
        return new Reserved(path, "is a submodule", "Commit it with git, or take it out with `git rm`.");
    }

    static Reserved filtered(String path, String attribute) {
        return new Reserved(
                path,
                "has the attribute " + attribute,
                "Use `git add` to store it, or `git restore --staged --worktree` to put it back;"
                        + " or take the attribute out of .gitattributes.");
    }

    static Reserved flagged(String path, String flag) {
        return new Reserved(path, "is marked " + flag, "Run `git update-index --no-" + flag + "` on it.");
    }

    static Reserved sparse(String path) {
        return new Reserved(
                path, "is outside the sparse checkout (core.sparseCheckout)", "Run `git sparse-checkout disable`.");
    }

    Problem refusal() {
        return Problem.usage(path + " " + reason + ". Only git can work with that, so nothing was changed. " + wayOut);
    }

    String note() {
        return path + " " + reason + ", so your change to it was left alone. " + wayOut;
    }
}
