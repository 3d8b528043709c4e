package loginkata.xray.model;

/** One member reads, writes, calls or names another. */
public record Use(Member user, Member used) {}
