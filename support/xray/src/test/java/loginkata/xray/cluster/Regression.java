package loginkata.xray.cluster;

import java.util.List;

/** Conditional logistic regression: the weights under which the options that were chosen are most likely. */
final class Regression {
    private static final int STEPS = 800;
    private static final double RATE = 0.04;
    private static final double MOMENTUM = 0.97;

    /**
     * @param options the features of each option
     * @param chosen how much each option counts as the one chosen, 1 in all
     */
    record Choice(List<double[]> options, List<Double> chosen, double importance) {}

    private Regression() {}

    /** By gradient descent. {@code caution} draws every weight toward zero. */
    static double[] fit(List<Choice> choices, double caution) {
        double total = choices.stream().mapToDouble(Choice::importance).sum();
        double[] weights = new double[choices.get(0).options().get(0).length];
        double[] velocity = new double[weights.length];
        for (int step = 0; step < STEPS; step++) {
            double[] slope = new double[weights.length];
            choices.forEach(choice -> addSlope(choice, weights, slope));
            for (int at = 0; at < weights.length; at++) {
                velocity[at] = MOMENTUM * velocity[at] - RATE * (slope[at] / total + caution * weights[at]);
                weights[at] += velocity[at];
            }
        }
        return weights;
    }

    private static void addSlope(Choice choice, double[] weights, double[] slope) {
        double[] scores = new double[choice.options().size()];
        for (int option = 0; option < scores.length; option++) {
            double[] features = choice.options().get(option);
            for (int at = 0; at < weights.length; at++) {
                scores[option] += weights[at] * features[at];
            }
        }
        double[] chances = softmax(scores);
        for (int option = 0; option < scores.length; option++) {
            double error =
                    choice.importance() * (chances[option] - choice.chosen().get(option));
            double[] features = choice.options().get(option);
            for (int at = 0; at < weights.length; at++) {
                slope[at] += error * features[at];
            }
        }
    }

    static double[] softmax(double[] scores) {
        double[] chances = new double[scores.length];
        double sum = 0;
        for (int at = 0; at < scores.length; at++) {
            chances[at] = Math.exp(scores[at]);
            sum += chances[at];
        }
        for (int at = 0; at < scores.length; at++) {
            chances[at] /= sum;
        }
        return chances;
    }
}
