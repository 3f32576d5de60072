/** Runs features against a subject and makes the run record. */
@NullMarked
package org.isdntck.runner;

import org.jspecify.annotations.NullMarked;
