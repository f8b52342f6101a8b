package org.voxtouch.vision.selfcalibration;

import java.util.List;
import java.util.stream.IntStream;
import org.ddogleg.optimization.FactoryOptimization;
import org.ddogleg.optimization.UnconstrainedLeastSquares;
import org.ddogleg.optimization.UtilOptimize;
import org.ddogleg.optimization.functions.FunctionNtoM;
import org.ddogleg.optimization.lm.ConfigLevenbergMarquardt;
import org.ejml.data.DMatrixRMaj;
import org.voxtouch.vision.camera.StereoRig;

/** Finds the likeliest rig of a {@link RigModel}, given corners and what else is known, by Levenberg and Marquardt's method. */
final class RigFit {
    /** The error of a corner's row, in widths: of one from SURF, and of a fine one. */
    private static final double ROW_ERROR = 0.8 / 640;

    private static final double FINE_ROW_ERROR = 0.25 / 640;

    /** What the lens model leaves out errs alike at many corners. So however many there are, they count as this many. */
    private static final double INDEPENDENT_CORNERS = 100;

    private static final int MOST_CORNERS = 600;
    private static final int MOST_STEPS = 60;

    /** Any residual that a lens which folds over leaves undefined. */
    private static final double FOLDED = 10;

    /** Something known of the scene. */
    @FunctionalInterface
    interface Fact {
        /** By how many of its standard deviations a rig contradicts it. */
        double residual(Triangulation rig);
    }

    private RigFit() {}

    static StereoRig solve(RigModel model, List<PointPair> corners, List<Fact> facts) {
        return solve(model, corners, List.of(), facts);
    }

    /** @param fine corners whose rows are known more exactly than the others' */
    static StereoRig solve(RigModel model, List<PointPair> all, List<PointPair> fine, List<Fact> facts) {
        int every = 1 + all.size() / MOST_CORNERS;
        List<PointPair> corners = IntStream.range(0, all.size())
                .filter(i -> i % every == 0)
                .mapToObj(all::get)
                .toList();
        double[] unknowns = new double[RigModel.UNKNOWNS];
        // A wide loss first, while the rows are still tens of pixels apart.
        for (double tolerance : new double[] {30, 4, 1}) {
            ConfigLevenbergMarquardt config = new ConfigLevenbergMarquardt();
            config.dampeningInitial = 1e-3;
            UnconstrainedLeastSquares<DMatrixRMaj> solver = FactoryOptimization.levenbergMarquardt(config, false);
            solver.setFunction(new Residuals(model, corners, fine, facts, tolerance), null);
            solver.initialize(unknowns, 1e-7, 1e-7);
            UtilOptimize.process(solver, MOST_STEPS);
            unknowns = solver.getParameters().clone();
        }
        return model.rig(unknowns);
    }

    /** @param tolerance the standard deviations beyond which a corner is taken to be false, by Cauchy's loss */
    private record Residuals(
            RigModel model, List<PointPair> corners, List<PointPair> fine, List<Fact> facts, double tolerance)
            implements FunctionNtoM {
        @Override
        public void process(double[] unknowns, double[] out) {
            StereoRig rig = model.rig(unknowns);
            Triangulation geometry = new Triangulation(rig);
            System.arraycopy(unknowns, 0, out, 0, RigModel.UNKNOWNS);
            int at = write(geometry, corners, ROW_ERROR * rig.left().width(), out, RigModel.UNKNOWNS);
            at = write(geometry, fine, FINE_ROW_ERROR * rig.left().width(), out, at);
            for (Fact fact : facts) {
                out[at++] = defined(fact.residual(geometry));
            }
        }

        /** Returns where the next residual goes. */
        private int write(Triangulation geometry, List<PointPair> some, double pixels, double[] out, int from) {
            double weight = Math.sqrt(Math.min(1, INDEPENDENT_CORNERS / some.size()));
            for (int i = 0; i < some.size(); i++) {
                double error = defined(geometry.rowError(some.get(i)) / (pixels * tolerance));
                out[from + i] = weight * tolerance * Math.signum(error) * Math.sqrt(Math.log1p(error * error));
            }
            return from + some.size();
        }

        private static double defined(double residual) {
            return Double.isFinite(residual) ? residual : FOLDED;
        }

        @Override
        public int getNumOfInputsN() {
            return RigModel.UNKNOWNS;
        }

        @Override
        public int getNumOfOutputsM() {
            return RigModel.UNKNOWNS + corners.size() + fine.size() + facts.size();
        }
    }
}
