/** The test configuration: what the switch is provisioned with, and how it is reached. */
@NullMarked
package org.isdntck.live.config;

import org.jspecify.annotations.NullMarked;
