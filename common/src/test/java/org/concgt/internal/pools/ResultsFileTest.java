package org.concgt.internal.pools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.lab.TableOptions.DEFAULT;
import static org.concgt.model.Result.LOST;
import static org.concgt.model.Result.NEGATIVE;
import static org.concgt.model.Result.POSITIVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Pool;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFileTest {
  private static final Round ROUND = round("R1-01", "R1-02", "R1-03");
  private static final Round FROM_ZERO = round("Pool 0", "Pool 1", "Pool 2", "Pool 3");

  @TempDir Path folder;

  private static Round round(String... names) {
    return new Round(
        1, Arrays.stream(names).map(name -> new Pool(name, Role.SEARCH, ItemSet.of(0))).toList());
  }

  /** A slash stands for a line end. */
  private List<Result> read(String text, Round round, TableOptions options) throws IOException {
    Path file = Files.writeString(folder.resolve("results.csv"), text.replace('/', '\n'));
    return ResultsFile.read(file, round, options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pool,result/R1-01,positive/R1-02,negative/R1-03,positive/",
        "Run of 3 May, bench 2//POOL ; Result/r1-03; + /r1-02;-//R1-01;'+",
        "R1-01\t1/R1-02\t0/R1-03\t1.0",
        "R1-01 yes/R1-02  no/R1-03 TRUE",
        "plate,well,pool,result,note/p,A1,R1-01,pos,/p,B1,R1-02,neg,\"a, b\"/p,C1,R1-03,pos,",
        "Tube,Befund/R1-01,positiv/R1-02,negativ/R1-03,positiv",
        "pool,result/1,1/2,0/3,1",
        "R1-01/R1-03/",
        "r1-03, R1-01",
        "Positive pools: 1, 3"
      })
  void readsEverySpellingAlike(String text) throws IOException {
    assertThat(read(text, ROUND, DEFAULT)).containsExactly(POSITIVE, NEGATIVE, POSITIVE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pool,result/R1-01,1/R1-02,0/R1-04,1 | line 4: round 1 has no pool \"R1-04\"",
        "R2-01,1/R1-01,1/R1-02,0/R1-03,1 | line 1: round 1 has no pool \"R2-01\"",
        "pool,result/R1-01,1/R1-02,0/r1-01,1 | line 4: pool \"r1-01\" is already on line 2",
        "pool,result/R1-01,1/R1-02,0 | 1 of the 3 pools is missing: \"R1-03\"",
        "pool,result/R1-01,1/R1-02,maybe/R1-03,1 | line 3: \"maybe\" is not a result",
        "pool,result/R1-01,1/R1-02,0,7/R1-03,1 | line 3: there are more cells",
        "pool,result/R1-01,/R1-02,NA/R1-03, | no pool has a result",
        "pool,result,replicate/R1-01,1,1/R1-01,1,1 | a number of its own",
        "pool,a,b/R1-01,1,0/R1-02,1,0/R1-03,1,0 | `column`",
        "R1-01,/R1-02, | `positives`",
        "R1-01/R1-02/R1-03 | `positives`",
        "1/3 | `positives`",
        "/ | `positives`"
      })
  void refuses(String text, String message) {
    assertThatThrownBy(() -> read(text, ROUND, DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("results.csv")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pool,result/0,1/1,0/2,1/3,1", "1,1/0,1/2,0/3,0", "3 1/2 1/0 0/1 0"})
  void noTruncatedTablePassesForAList(String text) {
    for (int end = 0; end <= text.lastIndexOf('/'); end++) {
      String cut = text.substring(0, end);
      assertThatThrownBy(() -> read(cut, FROM_ZERO, DEFAULT), "%s", cut)
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void bareNumbersStandForNumberedPools() throws IOException {
    for (String text : List.of("0,3", "0 3", "Readout/\"0,3\"", "[0, 3]", "pool 0/Pool 3")) {
      assertThat(read(text, FROM_ZERO, DEFAULT))
          .containsExactly(POSITIVE, NEGATIVE, NEGATIVE, POSITIVE);
    }
    assertThat(read("3,0", FROM_ZERO, DEFAULT.withPositives(true)))
        .containsExactly(POSITIVE, NEGATIVE, NEGATIVE, POSITIVE);
    assertThat(read("", FROM_ZERO, DEFAULT.withPositives(true))).containsOnly(NEGATIVE);
  }

  @Test
  void lostReplicatedAndIgnoredPools() throws IOException {
    TableOptions options = DEFAULT.withReplicates(true).withIgnoredPools(List.of("R1-04"));
    assertThat(read("R1-01,+/R1-02,/R1-01,-/R1-03,failed/R1-04,-/R1-01,+", ROUND, options))
        .containsExactly(new Result(2, 1), LOST, LOST);
  }

  @Test
  void readsBackWhatItWrites() throws IOException {
    Round round = round("=A1", "a, \"b\"; c", "'=A1");
    for (List<Result> results :
        List.of(
            List.of(POSITIVE, LOST, NEGATIVE),
            List.of(new Result(2, 1), LOST, NEGATIVE),
            List.of(LOST, LOST, LOST))) {
      StringBuilder text = new StringBuilder();
      ResultsFile.write(text, round, results);
      assertThat(read(text.toString(), round, DEFAULT)).isEqualTo(results);
    }
    StringBuilder text = new StringBuilder();
    ResultsFile.write(text, ROUND, List.of(POSITIVE, LOST, NEGATIVE));
    assertThat(text).hasToString("pool,result\nR1-01,positive\nR1-02,failed\nR1-03,negative\n");
  }
}
