/**
 * Linear octrees and quadtrees: only the full nodes are kept, as sorted location codes. Internal.
 */
@NullMarked
package org.voxtouch.solids.linear;

import org.jspecify.annotations.NullMarked;
