package org.voxtouch.demo.performer;

import java.util.ArrayList;
import java.util.List;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.pipeline.align.AlignedViews;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** The aligned views of a performer's cameras, with no later stage. */
final class Views {
    final List<String> notes = new ArrayList<>();
    final GrayImage[] images;
    final AlignedViews aligned;

    Views(Performer performer) {
        Rectification rectification = new Rectification(performer.rig());
        int width = rectification.intrinsics().width();
        int height = rectification.intrinsics().height();
        images = new GrayImage[] {new GrayImage(width, height), new GrayImage(width, height)};
        GrayImage[] halves = {new GrayImage(width / 2, height / 2), new GrayImage(width / 2, height / 2)};
        aligned = new AlignedViews(rectification, images, halves, Kernel.fastest(), new Workers(1), notes::add);
    }
}
