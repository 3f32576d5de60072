/** Pictures as SVG. */
@NullMarked
package org.isdntck.reports.draw;

import org.jspecify.annotations.NullMarked;
