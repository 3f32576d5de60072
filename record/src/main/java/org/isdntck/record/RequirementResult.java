package org.isdntck.record;

import java.util.List;
import org.isdntck.api.Defaulted;
import org.jspecify.annotations.Nullable;

/**
 * A requirement, and its verdict from the built-in tests and from any other test that broke it.
 *
 * @param id its id
 * @param level how much it weighs
 * @param verdict the gravest verdict of its tests
 * @param reason why it is not applicable
 * @param recommendation the Recommendation that sets it
 * @param clause the clause, table or figure
 * @param roles the roles that it binds
 * @param text what it asks, paraphrased
 * @param readings how we read the text that it rests on
 */
public record RequirementResult(
    String id,
    Level level,
    Verdict verdict,
    @Nullable String reason,
    String recommendation,
    String clause,
    List<String> roles,
    String text,
    @Defaulted List<String> readings) {}
