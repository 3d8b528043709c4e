package loginkata.xray.model;

/** A parameter, with its type as written but without package and type arguments. */
public record Parameter(String type, String name) {
    @Override
    public String toString() {
        return type + " " + name;
    }
}
