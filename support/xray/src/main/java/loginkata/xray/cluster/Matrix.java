package loginkata.xray.cluster;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A number for each pair of members, the same both ways. */
final class Matrix {
    private final float[][] rows;

    interface Formula {
        double at(int a, int b);
    }

    Matrix(int size) {
        this(new float[size][size]);
    }

    private Matrix(float[][] rows) {
        this.rows = rows;
    }

    /** Leaves the diagonal at zero. */
    static Matrix of(int size, Formula formula) {
        var matrix = new Matrix(size);
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                matrix.set(a, b, formula.at(a, b));
            }
        }
        return matrix;
    }

    int size() {
        return rows.length;
    }

    double at(int a, int b) {
        return rows[a][b];
    }

    void set(int a, int b, double value) {
        rows[a][b] = (float) value;
        rows[b][a] = (float) value;
    }

    boolean isZero() {
        for (float[] row : rows) {
            for (float value : row) {
                if (value != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    Matrix plus(double weight, Matrix other) {
        Matrix sum = copy();
        for (int a = 0; a < rows.length; a++) {
            float[] row = sum.rows[a];
            float[] added = other.rows[a];
            for (int b = 0; b < row.length; b++) {
                row[b] = (float) (row[b] + weight * added[b]);
            }
        }
        return sum;
    }

    Matrix copy() {
        return new Matrix(Arrays.stream(rows).map(float[]::clone).toArray(float[][]::new));
    }

    Matrix map(DoubleUnaryOperator function) {
        return of(size(), (a, b) -> function.applyAsDouble(at(a, b)));
    }

    double[] sumOfRows(int[] chosen) {
        double[] sums = new double[size()];
        for (int index : chosen) {
            float[] row = rows[index];
            for (int column = 0; column < sums.length; column++) {
                sums[column] += row[column];
            }
        }
        return sums;
    }
}
