package loginkata.extract.text;

/**
 * A changed or new file, with the way back to the text that it was made from.
 *
 * @param origin the file that the draft copies from
 */
public record Rewrite(Source origin, Source result, Draft draft) {
    public static Rewrite of(Source origin, Draft draft) {
        return new Rewrite(origin, origin.with(draft.text()), draft);
    }

    public static Rewrite sibling(Source origin, String typeName, Draft draft) {
        return new Rewrite(origin, origin.sibling(typeName, draft.text()), draft);
    }

    public static Rewrite unchanged(Source source) {
        return new Rewrite(source, source, new Draft().copy(source, source.all()));
    }

    public boolean isNewFile() {
        return !origin.path().equals(result.path());
    }
}
