/**
 * A model that knows what people look like, as evidence beside depth. The module voxtouch-pose has one.
 */
@NullMarked
package org.voxtouch.vision.person;

import org.jspecify.annotations.NullMarked;
