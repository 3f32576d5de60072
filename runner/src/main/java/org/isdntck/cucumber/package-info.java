/** Lets Cucumber run the features by itself, as an IDE or its own command line does. */
@NullMarked
package org.isdntck.cucumber;

import org.jspecify.annotations.NullMarked;
