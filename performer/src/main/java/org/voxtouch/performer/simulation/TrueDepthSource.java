package org.voxtouch.performer.simulation;

import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.performer.body.Choreography;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.vision.stereo.RectifiedRig;

/** The body's exact depth and colours from frame 0 on, as the rectified left camera would see them. */
public final class TrueDepthSource implements DepthSource {
    private final TrueBody body;
    private long next;

    public TrueDepthSource(PerformerSettings settings) {
        body = new TrueBody(
                new Choreography(settings.routine(), settings.seed()),
                Performer.outfitOf(settings),
                new RectifiedRig(Performer.rigOf(settings)).intrinsics());
    }

    @Override
    public DepthFrame read() {
        long number = next++;
        return body.inColor(Performer.moment(number)).setNumber(number);
    }

    @Override
    public void close() {}
}
