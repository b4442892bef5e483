package org.concgt.internal.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.lab.TableOptions.DEFAULT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.concgt.model.InputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanFileTest {
  @TempDir Path folder;

  /** A slash stands for a line end. */
  private PlanFile.Plan read(String text, String rows) throws IOException {
    Path file = Files.writeString(folder.resolve("plan.csv"), text.replace('/', '\n'));
    return PlanFile.read(file, DEFAULT.withRows(rows));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",Pool 0,Pool 1,Pool 2/Sample 0,1,0,0/Sample 1,1,0,1 | | Pool 0[Sample 0, Sample 1] Pool"
            + " 2[Sample 1] of 2 without [Pool 1]",
        "1 0 1/0 1 1 | pools | 1[1, 3] 2[2, 3] of 3 without []",
        "# made today/1.000e+00 0.000e+00/0.000e+00 0.000e+00/1.000e+00 1.000e+00 | items | 1[1, 3]"
            + " 2[3] of 3 without []",
        "Design 4//pool;007;x/a;1;1/b;0;1 | | a[007, x] b[x] of 2 without []",
        "item,a,b/007,x,/y,,x/z,, | | a[007] b[y] of 3 without []",
        ",0,1,2/0,1,0,1/1,0,1,0 | pools | 0[0, 2] 1[1] of 3 without []",
        "a b c/p 1 0 1/q 0 1 1 | pools | p[a, c] q[b, c] of 3 without []",
        "Pool 1,Pool 2/1,0/1,1 | | Pool 1[1, 2] Pool 2[2] of 2 without []",
        "1, 1/ 1 ,4/3,  2/3,4 | | 1[1, 4] 3[2, 4] of 4 without [2]",
        "pool,item/p,é 1/q,e\u0301\u00a01 | | p[é 1] q[é 1] of 1 without []",
        "1.000e+00 1.000e+00/1.000e+00 2.000e+00/2.000e+00 3.000e+00 | | 1[1, 2] 2[3] of 3 without"
            + " []",
        "pool,item/1.0,891e3/2.0,nan/2.0,x | | 1[891e3] 2[nan, x] of 3 without []",
        "pool,item/1,1.0/1,1.5/2,1.50 | | 1[1.0, 1.5] 2[1.50] of 3 without []",
        "Sample,Pool/b,P1/a,p1/a,P2 | | P1[b, a] P2[a] of 2 without []",
        "pool,item/R1-01,'=x/R1-01,\"a, b\"/R1-02,'=x | | R1-01[=x, a, b] R1-02[=x] of 2 without []"
      })
  void keepsNamesAndContents(String text, String rows, String expected) throws IOException {
    PlanFile.Plan plan = read(text, rows);
    String pools =
        plan.round().pools().stream()
            .map(pool -> pool.name() + plan.items().names(pool.contents().list()))
            .collect(Collectors.joining(" "));
    assertThat(pools + " of " + plan.items().count() + " without " + plan.emptyPools())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,0,1/0,1,1 | | --rows pools or --rows items",
        ",a,b/c,1,0/d,0,1 | | --rows pools or --rows items",
        "1,0,1/0,1 | pools | line 2: there are 2 values and not 3",
        "1,0,1,2/0,1,1,0 | pools | line 1: column 4 holds \"2\"",
        "pool,a,b/p,1,/q,0,1 | | line 2",
        "pool,a,a/p,1,0 | | line 1: the label \"a\" in column 3",
        "pool,a,b/p,1,0/P,0,1 | | differ only in letter case",
        "0,0,0/0,0,0 | pools | no pool holds an item",
        "pool,item/a,x/a,x | | line 3: item \"x\" is already in pool \"a\" on line 2",
        "a,x/b,y | | --header or --no-header",
        "pool,item/a,\"x/y\" | | line 2: the name \"x y\" holds a line break",
        "pool,item/1,1/NaN,2/2,3 | | line 3: \"NaN\" stands where the other rows have",
        "pool,samples/p,\"a, b\"/q,\"b, c\" | | line 2: \"a, b\" looks like several names",
        "sample,pools/a,P1/b,P1 P2/c,P2 | | line 3: \"P1 P2\" looks like several names",
        "hello | | there is no plan"
      })
  void refuses(String text, String rows, String message) {
    assertThatThrownBy(() -> read(text, rows))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("plan.csv")
        .hasMessageContaining(message);
  }
}
