/** The adapter protocol and its three transports. */
@NullMarked
package org.isdntck.runner.adapter;

import org.jspecify.annotations.NullMarked;
