package org.voxtouch.vision.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.people.segment.PoseMask;

/**
 * What the person model saw in the frame of a time.
 *
 * @param mask the same as evidence for finding people; null if the model was shown depth, or nobody is looked for
 */
record PoseResult(
        double time, List<Sighting> sightings, @Nullable PoseMask mask) {}
