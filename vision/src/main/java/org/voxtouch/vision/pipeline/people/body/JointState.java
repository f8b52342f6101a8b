package org.voxtouch.vision.pipeline.people.body;

/** What is known of one joint at one frame. All but the filter are from 0 to 1. */
final class JointState {
    final JointFilter filter = new JointFilter();

    /** How much of its skin the depth shows. */
    float support;

    /** How well the flow found its skin again in this frame. */
    float match;

    /** How well the model saw it at the last sighting. */
    float visibility;

    /** How sure it is that the filter is on the joint. */
    float confidence;

    /** Takes over all that lasts from the frame before. */
    void follow(JointState earlier) {
        filter.set(earlier.filter);
        support = earlier.support;
        visibility = earlier.visibility;
        confidence = earlier.confidence;
    }
}
