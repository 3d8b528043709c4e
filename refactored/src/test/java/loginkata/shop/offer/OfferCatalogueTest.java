package loginkata.shop.offer;

import static loginkata.shop.Samples.offer;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class OfferCatalogueTest {
    private final Offer dear = offer(1, 50, 900, 500);
    private final Offer mixed = offer(2, 10, 100, 600);
    private final OfferCatalogue catalogue = new OfferCatalogue(List.of(mixed, dear));

    @Test
    void a_search_sorts_by_the_cheaper_variant_even_when_the_other_one_matched() {
        assertThat(catalogue.pricedBetween(500, 700)).containsExactly(mixed, dear);
    }

    @Test
    void a_search_leaves_out_its_upper_end() {
        assertThat(catalogue.pricedBetween(500, 600)).containsExactly(dear);
    }
}
