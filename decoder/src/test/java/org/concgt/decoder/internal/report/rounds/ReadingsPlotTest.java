package org.concgt.decoder.internal.report.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.concgt.lab.Layout.Kind;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.lab.Readings.Threshold;
import org.concgt.model.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingsPlotTest {
  private static final Pattern HEIGHT = Pattern.compile(" (?:cy|y1|y)=\"([^\"]*)\"");

  @Provide
  Arbitrary<Double> numbers() {
    return Arbitraries.oneOf(
        Arbitraries.doubles().between(-5, 50),
        Arbitraries.doubles().between(1, 1e7),
        Arbitraries.of(
            0.0,
            1.0,
            Math.nextUp(1.0),
            Double.MIN_VALUE,
            1e-300,
            Double.MAX_VALUE,
            -Double.MAX_VALUE));
  }

  @Property(seed = "1", tries = 300)
  void anyReadingsStayInThePlotAndOnTheirSideOfTheScale(
      @ForAll @Size(min = 1, max = 4) List<@From("numbers") Double> numbers,
      @ForAll("numbers") double cut,
      @ForAll boolean above) {
    List<Reading> readings =
        numbers.stream()
            .map(
                number ->
                    new Reading(
                        "P",
                        Kind.POOL,
                        Optional.empty(),
                        number.toString(),
                        OptionalDouble.of(number),
                        Result.of(above ? number > cut : number < cut),
                        false))
            .toList();
    ColourScale shades =
        ColourScale.of(
                new Readings(
                    "run.csv", Optional.of(new Threshold(cut, above, false)), readings, List.of()))
            .orElseThrow();
    for (Reading reading : readings) {
      int step = shades.step(reading.number().orElseThrow());
      assertThat(step).isBetween(0, ColourScale.STEPS - 1);
      assertThat(step >= ColourScale.STEPS / 2).isEqualTo(reading.call().isPositive());
    }
    List<WellOutcome> outcomes =
        readings.stream()
            .map(
                each ->
                    new WellOutcome(
                        "P",
                        Kind.POOL,
                        Optional.empty(),
                        each.call(),
                        List.of(each),
                        List.of(),
                        false))
            .toList();
    assertThat(
            HEIGHT
                .matcher(ReadingsPlot.of(outcomes, shades).toString())
                .results()
                .map(found -> Double.parseDouble(found.group(1))))
        .hasSizeGreaterThan(numbers.size())
        .allSatisfy(y -> assertThat(y).isBetween(5.0, 275.0));
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "0.30000000000000004,0.3",
    "38.26,38.3",
    "45678,45.7K",
    "1234567,1.23M",
    "2e15,2e15",
    "-0.00004,-4e-5"
  })
  void writesNumbersBriefly(double number, String text) {
    assertThat(ColourScale.brief(number, 3)).isEqualTo(text);
  }
}
