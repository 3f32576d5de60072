package org.isdntck.checks.e164;

import org.isdntck.inputs.DiallingHabits;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a plan.
 *
 * @param country whose plan it is; null for a list of many countries
 * @param width the digits that each end of a range should have
 * @param bilateral the digits after the country code that an agreement allows in place of 3.4
 */
public record PlanOptions(
    @Nullable DiallingHabits country,
    Origins.Form form,
    PlanColumns columns,
    @Nullable Integer width,
    @Nullable Integer bilateral) {}
