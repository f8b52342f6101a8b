/**
 * Tests shapes against the avatar, by descending the occupied nodes of its octree: distance, first touch along a
 * path, and the point, normal and depth of a contact. Internal.
 */
@NullMarked
package org.voxtouch.engine.contact;

import org.jspecify.annotations.NullMarked;
