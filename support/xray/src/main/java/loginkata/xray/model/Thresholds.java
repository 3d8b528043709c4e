package loginkata.xray.model;

/** A god class reaches {@code wmc}, exceeds {@code atfd} and stays under {@code tcc}. */
public record Thresholds(int wmc, int atfd, double tcc) {
    /** The values of PMD's GodClass rule. */
    public static final Thresholds PMD = new Thresholds(47, 5, 1.0 / 3.0);

    public boolean tooComplex(int measuredWmc) {
        return measuredWmc >= wmc;
    }

    public boolean tooNosy(int measuredAtfd) {
        return measuredAtfd > atfd;
    }

    public boolean tooLoose(double measuredTcc) {
        return measuredTcc < tcc;
    }
}
