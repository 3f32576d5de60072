/** The step vocabulary: put a question to the product and compare its answer with the scenario. */
@NullMarked
package org.isdntck.steps;

import org.jspecify.annotations.NullMarked;
