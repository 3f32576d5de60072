/** The suite as a value: its catalogue, features, profiles and country codes. */
@NullMarked
package org.isdntck.core.suite;

import org.jspecify.annotations.NullMarked;
