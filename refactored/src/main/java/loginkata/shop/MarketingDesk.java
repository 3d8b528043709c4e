package loginkata.shop;

import java.util.List;
import loginkata.platform.Console;
import loginkata.shop.offer.Offer;
import loginkata.shop.storage.StorageException;

/** The marketing team's prompt. */
final class MarketingDesk implements Console {
    private static final List<String> USAGE =
            List.of("Commands: list, show OFFER, compare OFFER OFFER, search FROM_CENTS TO_CENTS, reload");
    private static final List<String> NOT_FOUND = List.of("No such offer.");

    private final OfferQueries queries;

    MarketingDesk(OfferQueries queries) {
        this.queries = queries;
    }

    @Override
    public List<String> execute(String command, List<String> arguments) {
        try {
            List<Integer> numbers = arguments.stream().map(Integer::valueOf).toList();
            return switch (command + "/" + numbers.size()) {
                case "list/0" -> list();
                case "show/1" -> show(numbers.get(0));
                case "compare/2" -> compare(numbers.get(0), numbers.get(1));
                case "search/2" -> search(numbers.get(0), numbers.get(1));
                case "reload/0" -> reload();
                default -> USAGE;
            };
        } catch (NumberFormatException e) {
            return USAGE;
        } catch (StorageException e) {
            return List.of("The database did not answer.");
        }
    }

    private List<String> list() {
        return describe(queries.getOffers());
    }

    private List<String> show(int id) {
        return describe(queries.findOffer(id).stream().toList());
    }

    private List<String> compare(int first, int second) {
        return queries.compareOffers(first, second).map(List::of).orElse(NOT_FOUND);
    }

    private List<String> search(int fromCents, int toCents) {
        return describe(queries.findOffersByPrice(fromCents, toCents));
    }

    private List<String> reload() {
        return List.of("Loaded " + queries.reloadOffers() + " offers.");
    }

    private static List<String> describe(List<Offer> offers) {
        return offers.isEmpty()
                ? NOT_FOUND
                : offers.stream().map(Offer::describe).toList();
    }
}
