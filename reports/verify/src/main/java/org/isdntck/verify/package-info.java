/** Proves what a report says, with the code of the release that wrote it. */
@NullMarked
package org.isdntck.verify;

import org.jspecify.annotations.NullMarked;
