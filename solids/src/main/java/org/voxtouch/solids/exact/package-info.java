/**
 * Union, intersection and difference of closed triangle meshes, decided without a tolerance. New points are exact
 * fractions, and are rounded only when a result is handed out.
 */
@NullMarked
package org.voxtouch.solids.exact;

import org.jspecify.annotations.NullMarked;
