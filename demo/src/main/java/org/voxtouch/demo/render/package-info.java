/**
 * Draws a picture: the stage, the avatar and the objects under one light, and the overlay above them.
 */
@NullMarked
package org.voxtouch.demo.render;

import org.jspecify.annotations.NullMarked;
