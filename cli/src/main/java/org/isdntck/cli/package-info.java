/** The commands, which wire the other modules together. */
@NullMarked
package org.isdntck.cli;

import org.jspecify.annotations.NullMarked;
