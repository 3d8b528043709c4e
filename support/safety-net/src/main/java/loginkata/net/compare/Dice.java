package loginkata.net.compare;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded choices, which are the same on every JDK. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        // Neighbouring seeds would give Random nearly the same first numbers.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    /** One of the thresholds, or its neighbour on either side. */
    int around(int... thresholds) {
        return thresholds[random.nextInt(thresholds.length)] + between(-1, 1);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }
}
