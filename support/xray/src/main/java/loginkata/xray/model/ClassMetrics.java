package loginkata.xray.model;

/**
 * PMD's figures for one named type. An interface has zero for all three.
 *
 * @param name the name within its package, such as {@code Outer.Inner}
 * @param wmc weighted method count: the cyclomatic complexities of the methods, added up
 * @param atfd access to foreign data: uses of other classes' fields, getters and setters
 * @param tcc tight class cohesion: the share of method pairs that use a common field
 */
public record ClassMetrics(
        String file,
        String packageName,
        String name,
        int line,
        int lines,
        int wmc,
        int atfd,
        double tcc,
        boolean godClass) {

    public String simpleName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
