package loginkata.xray.cluster;

/**
 * What makes a set of members look like a class that a maintainer would extract. {@link Plausibility} measures each.
 * The weights are fitted to real extractions: see docs/xray.md.
 */
enum Merit {
    AFFINITY_KEPT_INSIDE(1.30),
    PULL_ON_THE_NEAREST_OUTSIDER(-0.86),
    VOTES(0.19),
    VOTES_FOR_LOOKALIKES(0.45),
    /** Lookalikes share one chance between them. */
    LOOKALIKES(-0.56),
    ONE_WORD_NAMES_THEM(0.93),
    TYPES_THAT_ONLY_THEY_USE(0.26),
    METHODS_NEEDED_FROM_THE_REST(-0.61),
    FIELDS_NEEDED_FROM_THE_REST(-0.50),
    FIELDS_THAT_THE_REST_NEEDS(-0.15),
    STRETCHES_OF_FIELDS(-0.55),
    STRETCHES_OF_METHODS(-0.20),
    METHOD_LENGTH(0.57),
    SHARE_OF_THE_LINES(-1.57),
    PUBLIC_METHODS(-0.86),
    OVERRIDING_METHODS(-0.58),
    SINGLE_METHOD(-0.43);

    private final double weight;

    Merit(double weight) {
        this.weight = weight;
    }

    double weight() {
        return weight;
    }
}
