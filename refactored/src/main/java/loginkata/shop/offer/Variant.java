package loginkata.shop.offer;

/** One of the two forms in which an offer is tried out. */
public record Variant(String label, String item, int cents) {}
