package org.isdntck.core.record;

import java.util.List;
import org.isdntck.api.Defaulted;

/**
 * A profile, and how far the claims fall short of it. It is met if nothing is lacking, and the
 * whole run conforms.
 *
 * @param name its name
 * @param lacks the claims that it needs and that were not made
 * @param asked whether the PICS or a flag asked for it
 */
public record ProfileResult(String name, @Defaulted List<String> lacks, @Defaulted boolean asked) {}
