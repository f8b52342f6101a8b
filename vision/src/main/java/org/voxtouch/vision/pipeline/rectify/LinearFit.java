package org.voxtouch.vision.pipeline.rectify;

import java.util.List;

/** Least squares for a few unknowns, each held to zero as firmly as is known beforehand. */
final class LinearFit {
    /** The sum of each term times its unknown should be the value, give or take the error. */
    static final class Equation {
        private final double value;
        private final double error;
        private final double[] terms;

        Equation(double value, double error, double... terms) {
            this.error = error;
            this.value = value;
            this.terms = terms;
        }

        double residual(double[] unknowns) {
            double residual = value;
            for (int i = 0; i < unknowns.length; i++) {
                residual -= terms[i] * unknowns[i];
            }
            return residual;
        }
    }

    private LinearFit() {}

    /**
     * @param spreads the likely size of each unknown. Terms beyond these are left out
     */
    static double[] solve(List<Equation> equations, double... spreads) {
        int size = spreads.length;
        double[][] normal = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            normal[i][i] = 1 / (spreads[i] * spreads[i]);
            for (Equation equation : equations) {
                double weighted = equation.terms[i] / (equation.error * equation.error);
                for (int j = 0; j < size; j++) {
                    normal[i][j] += weighted * equation.terms[j];
                }
                normal[i][size] += weighted * equation.value;
            }
        }
        return eliminate(normal);
    }

    /** Gauss and Jordan's way. The matrix is positive definite, so it needs no pivoting. */
    private static double[] eliminate(double[][] rows) {
        int size = rows.length;
        for (int pivot = 0; pivot < size; pivot++) {
            for (int i = 0; i < size; i++) {
                double factor = i == pivot ? 0 : rows[i][pivot] / rows[pivot][pivot];
                for (int j = pivot; j <= size; j++) {
                    rows[i][j] -= factor * rows[pivot][j];
                }
            }
        }
        double[] unknowns = new double[size];
        for (int i = 0; i < size; i++) {
            unknowns[i] = rows[i][size] / rows[i][i];
        }
        return unknowns;
    }
}
