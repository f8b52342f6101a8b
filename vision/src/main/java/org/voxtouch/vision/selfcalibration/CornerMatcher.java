package org.voxtouch.vision.selfcalibration;

import boofcv.abst.feature.associate.AssociateDescription;
import boofcv.abst.feature.detdesc.DetectDescribePoint;
import boofcv.abst.feature.detect.interest.ConfigFastHessian;
import boofcv.factory.feature.associate.ConfigAssociateGreedy;
import boofcv.factory.feature.associate.FactoryAssociation;
import boofcv.factory.feature.detdesc.FactoryDetectDescribe;
import boofcv.struct.feature.TupleDesc_F64;
import boofcv.struct.image.GrayF32;
import java.util.ArrayList;
import java.util.List;
import org.ddogleg.struct.DogArray;
import org.joml.Vector2d;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;

/** Finds the same corners in both pictures of a pair, however the cameras are turned or zoomed, by BoofCV's SURF. */
final class CornerMatcher {
    /** Wider pictures are reduced first. Their corners would take longer to find, and be no better. */
    private static final int WIDEST_PIXELS = 960;

    private static final int CORNERS_PER_SCALE = 250;

    /** A corner's best partner must be this much more alike than its second best (Lowe's ratio, of squared distances). */
    private static final double UNIQUENESS = 0.65;

    /** A match, and the radians by which the corner is turned in the right picture. */
    record Corner(PointPair pixels, double turn) {}

    private record Found(DogArray<TupleDesc_F64> descriptions, List<Vector2d> places, List<Double> angles) {}

    private final DetectDescribePoint<GrayF32, TupleDesc_F64> surf = FactoryDetectDescribe.surfStable(
            new ConfigFastHessian(1, 2, CORNERS_PER_SCALE, 1, 9, 4, 3), null, null, GrayF32.class);

    /** @param mirrorsRight whether to match the right picture's mirror image */
    List<Corner> match(StereoPair pair, boolean mirrorsRight) {
        Found left = detect(pair.left(), false);
        Found right = detect(pair.right(), mirrorsRight);
        ConfigAssociateGreedy config = new ConfigAssociateGreedy();
        config.forwardsBackwards = true;
        config.scoreRatioThreshold = UNIQUENESS;
        AssociateDescription<TupleDesc_F64> partners =
                FactoryAssociation.greedy(config, FactoryAssociation.scoreEuclidean(TupleDesc_F64.class, true));
        partners.setSource(left.descriptions);
        partners.setDestination(right.descriptions);
        partners.associate();
        return partners.getMatches().toList().stream()
                .map(match -> new Corner(
                        new PointPair(left.places.get(match.src), right.places.get(match.dst)),
                        right.angles.get(match.dst) - left.angles.get(match.src)))
                .toList();
    }

    private Found detect(RgbImage image, boolean mirrors) {
        int step = 1 + (Math.max(image.width(), image.height()) - 1) / WIDEST_PIXELS;
        GrayF32 gray = new GrayF32(image.width() / step, image.height() / step);
        for (int y = 0; y < gray.height * step; y++) {
            for (int x = 0; x < gray.width * step; x++) {
                int rgb = image.rgb(y * image.width() + (mirrors ? image.width() - 1 - x : x));
                gray.data[y / step * gray.width + x / step] +=
                        ((rgb >> 16) + 2 * ((rgb >> 8) & 0xff) + (rgb & 0xff)) / (4f * step * step);
            }
        }
        surf.detect(gray);
        Found found = new Found(new DogArray<>(surf::createDescription), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < surf.getNumberOfFeatures(); i++) {
            found.descriptions.grow().setTo(surf.getDescription(i));
            found.places.add(new Vector2d(surf.getLocation(i).x + 0.5, surf.getLocation(i).y + 0.5)
                    .mul(step)
                    .sub(0.5, 0.5));
            found.angles.add(surf.getOrientation(i));
        }
        return found;
    }
}
