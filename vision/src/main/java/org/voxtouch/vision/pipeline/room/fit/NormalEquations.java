package org.voxtouch.vision.pipeline.room.fit;

/** A linear least-squares problem whose matrix is a band, solved by Cholesky's method. */
final class NormalEquations {
    private static final double RIDGE = 1e-10;

    /** Row i holds the columns i, i - 1, i - 2 and so on. */
    private final double[][] band;

    private final double[] right;

    /** @param reach the most that the numbers of two unknowns in one observation differ */
    NormalEquations(int unknowns, int reach) {
        band = new double[unknowns][reach + 1];
        right = new double[unknowns];
    }

    /** An observation of all the unknowns. */
    void add(double[] factors, double value) {
        for (int i = 0; i < factors.length; i++) {
            right[i] += factors[i] * value;
            for (int j = 0; j <= i; j++) {
                band[i][i - j] += factors[i] * factors[j];
            }
        }
    }

    /** An observation of some unknowns, in rising order. */
    void add(int[] unknowns, double[] factors, double value) {
        for (int i = 0; i < unknowns.length; i++) {
            double[] row = band[unknowns[i]];
            right[unknowns[i]] += factors[i] * value;
            for (int j = 0; j <= i; j++) {
                row[unknowns[i] - unknowns[j]] += factors[i] * factors[j];
            }
        }
    }

    /** Uses the equations up. */
    double[] solve() {
        int reach = band[0].length - 1;
        for (int i = 0; i < right.length; i++) {
            factorRow(i, Math.max(0, i - reach));
        }
        for (int i = right.length - 1; i >= 0; i--) {
            right[i] /= band[i][0];
            for (int j = Math.max(0, i - reach); j < i; j++) {
                right[j] -= band[i][i - j] * right[i];
            }
        }
        return right;
    }

    private void factorRow(int i, int first) {
        double[] row = band[i];
        for (int j = first; j <= i; j++) {
            double[] other = band[j];
            double sum = row[i - j];
            for (int k = first; k < j; k++) {
                sum -= row[i - k] * other[j - k];
            }
            if (j < i) {
                row[i - j] = sum / other[0];
                right[i] -= row[i - j] * right[j];
            } else {
                row[0] = Math.sqrt(Math.max(sum, 0) + RIDGE);
                right[i] /= row[0];
            }
        }
    }
}
