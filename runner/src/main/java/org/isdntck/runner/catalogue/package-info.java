/** The requirement catalogue and the built-in features, read from the features module. */
@NullMarked
package org.isdntck.runner.catalogue;

import org.jspecify.annotations.NullMarked;
