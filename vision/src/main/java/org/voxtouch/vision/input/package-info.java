/**
 * What all sources share: how they report bad input, how they tell what they assumed, and how they seek.
 */
@NullMarked
package org.voxtouch.vision.input;

import org.jspecify.annotations.NullMarked;
