/**
 * The voxtouch command. Each subcommand turns its options into the parts of a run, and nothing more.
 */
@NullMarked
package org.voxtouch.demo.cli;

import org.jspecify.annotations.NullMarked;
