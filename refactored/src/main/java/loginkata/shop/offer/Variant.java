package loginkata.shop.offer;

import loginkata.shop.text.Language;

/** One of the two forms in which an offer is tried out. */
public record Variant(String label, String item, Price price) {
    String describe() {
        return label + " " + item + " " + price.format(Language.ENGLISH);
    }
}
