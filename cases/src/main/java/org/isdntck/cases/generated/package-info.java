/** Random cases that defeat a product which has learned the published scenarios. */
@NullMarked
package org.isdntck.cases.generated;

import org.jspecify.annotations.NullMarked;
