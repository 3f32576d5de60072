package org.isdntck.reference.e164;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DigitAnalysisTest {
  @Provide
  Arbitrary<Map<String, String>> labelledPrefixes() {
    return Arbitraries.maps(
            Arbitraries.strings().withChars("0129").ofMinLength(1).ofMaxLength(3),
            Arbitraries.of("near", "far"))
        .ofMaxSize(6);
  }

  @Property(seed = "4", tries = 300)
  void theDigitsOfAnalysisAreThoseThatTryingEveryNumberGives(
      @ForAll("labelledPrefixes") Map<String, String> prefixes) {
    int needed =
        IntStream.rangeClosed(0, 3)
            .filter(
                digits -> {
                  Map<String, String> seen = new HashMap<>();
                  return IntStream.range(1000, 2000)
                      .mapToObj(n -> Integer.toString(n).substring(1))
                      .allMatch(
                          number ->
                              prefixes.keySet().stream()
                                  .filter(number::startsWith)
                                  .max(Comparator.comparingInt(String::length))
                                  .map(prefixes::get)
                                  .map(
                                      label ->
                                          label.equals(
                                              seen.computeIfAbsent(
                                                  number.substring(0, digits), start -> label)))
                                  .orElse(true));
                })
            .findFirst()
            .orElseThrow();
    List<DigitAnalysis.Block> blocks =
        prefixes.entrySet().stream()
            .map(
                entry ->
                    DigitAnalysis.Block.of(entry.getKey(), entry.getKey(), entry.getValue(), 0))
            .toList();
    assertThat(
            DigitAnalysis.boundaries(blocks).stream()
                .mapToInt(DigitAnalysis.Boundary::digits)
                .max()
                .orElse(0))
        .isEqualTo(needed);
  }
}
