package org.isdntck.api;

import org.jspecify.annotations.Nullable;

/**
 * The product under test.
 *
 * @param name its name
 * @param version its version
 * @param supplier who answers for it
 */
public record Product(String name, String version, @Nullable String supplier) {}
