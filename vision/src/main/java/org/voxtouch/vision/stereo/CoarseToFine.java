package org.voxtouch.vision.stereo;

import org.voxtouch.vision.kernel.GrayImage;
import org.voxtouch.vision.kernel.Kernel;
import org.voxtouch.vision.kernel.Workers;

/**
 * Matches only the pixels and disparities that can be the avatar. A pass at half the size, an eighth of the work, finds
 * where anything lies in the range of interest. The full pass then covers just those places, and tries just the
 * disparities seen there. These include the background's, or its pixels would be forced into wrong matches.
 */
public final class CoarseToFine {
    /** Disparities tried beyond those that the coarse pass saw: it can miss a fingertip in front of the hand. */
    private static final int NEARER_MARGIN = 6;

    private static final int FARTHER_MARGIN = 2;

    /** Says which pixels of the full image are of interest. */
    public interface Interest {
        /** Whether a pixel can be avatar at all. */
        boolean allows(int x, int y);

        /** Whether it can be avatar at about this disparity, in pixels. */
        boolean allows(int x, int y, float disparity);
    }

    public static final Interest EVERYTHING = new Interest() {
        @Override
        public boolean allows(int x, int y) {
            return true;
        }

        @Override
        public boolean allows(int x, int y, float disparity) {
            return true;
        }
    };

    private final StereoMatcher coarse;
    private final StereoMatcher fine;
    private final WindowPlanner coarsePlanner;
    private final WindowPlanner finePlanner;
    private SearchPlan plan = new SearchPlan();

    public CoarseToFine(int width, int height, Kernel kernel, Workers workers) {
        fine = new StereoMatcher(width, height, StereoMatcher.DEFAULT_SPECKLE, kernel, workers);
        coarse = new StereoMatcher(width / 2, height / 2, StereoMatcher.DEFAULT_SPECKLE / 2, kernel, workers);
        coarsePlanner = new WindowPlanner(width / 2, height / 2, 1, 3);
        finePlanner = new WindowPlanner(width, height, 2, 2);
    }

    /** The left and the right image, to be filled before a match. */
    public GrayImage[] images() {
        return new GrayImage[] {fine.left, fine.right};
    }

    /** The same at half the size. */
    public GrayImage[] halves() {
        return new GrayImage[] {coarse.left, coarse.right};
    }

    /** The windows of the last match. Outside them its map is unknown. */
    public SearchPlan plan() {
        return plan;
    }

    /** Matches at disparities below a limit, up to {@link Kernel#MAX_DISPARITIES}. */
    public DisparityMap match(Interest interest, int disparities) {
        for (int y = 0; y < coarse.left.height; y += 2) {
            for (int x = 0; x < coarse.left.width; x += 2) {
                if (interest.allows(2 * x, 2 * y)) {
                    coarsePlanner.hit(x, y);
                }
            }
        }
        SearchPlan survey = coarsePlanner.plan((disparities + 1) / 2);
        DisparityMap rough = coarse.match(survey);
        for (int i = 0; i < survey.size(); i++) {
            markInteresting(survey.get(i), rough, interest);
        }
        plan = finePlanner.plan(disparities);
        for (int i = 0; i < plan.size(); i++) {
            narrow(plan.get(i), rough);
        }
        return fine.match(plan, rough);
    }

    private void markInteresting(Window window, DisparityMap rough, Interest interest) {
        for (int y = window.top; y < window.bottom; y += 2) {
            for (int x = window.left; x < window.right; x += 2) {
                int value = rough.values[rough.index(x, y)];
                if (value >= 0 && interest.allows(2 * x, 2 * y, 2f * value / DisparityMap.UNIT)) {
                    finePlanner.hit(2 * x, 2 * y);
                }
            }
        }
    }

    private static void narrow(Window window, DisparityMap rough) {
        int least = Short.MAX_VALUE;
        int most = -1;
        for (int y = window.top / 2; y < window.bottom / 2; y += 2) {
            for (int at = rough.index(window.left / 2, y), end = rough.index(window.right / 2, y); at < end; at++) {
                int value = rough.values[at];
                least = value >= 0 ? Math.min(least, value) : least;
                most = Math.max(most, value);
            }
        }
        int end = Math.min(window.disparities, 2 * Math.max(0, most) / DisparityMap.UNIT + NEARER_MARGIN + 1);
        window.minDisparity =
                most < 0 ? 0 : Math.max(0, Math.min(end - 1, 2 * least / DisparityMap.UNIT - FARTHER_MARGIN));
        window.disparities = end - window.minDisparity;
    }
}
