/**
 * Names the body part that each pixel of the avatar shows. A person model's landmarks, lifted to 3D by the depth, give a
 * skeleton; the depth carries it on to the present frame, and each point takes the name of the nearest limb.
 */
@NullMarked
package org.voxtouch.vision.pipeline.people.parts;

import org.jspecify.annotations.NullMarked;
