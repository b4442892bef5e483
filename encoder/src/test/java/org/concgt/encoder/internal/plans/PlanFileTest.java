package org.concgt.encoder.internal.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.lab.TableOptions.DEFAULT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.concgt.encoder.ImportedPlan;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Well;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanFileTest {
  @TempDir Path folder;

  /** A slash stands for a line end. */
  private ImportedPlan read(String text, String rows) throws IOException {
    Path file = Files.writeString(folder.resolve("plan.csv"), text.replace('/', '\n'));
    return PlanFile.read(file, DEFAULT.withRows(rows));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",Pool 0,Pool 1,Pool 2/Sample 0,1,0,0/Sample 1,1,0,1 | | Pool 0[Sample 0, Sample 1] Pool"
            + " 2[Sample 1] of 2 without [Pool 1]",
        "pool,item,volume/,,uL/p,a,5/p,b,0/q,b,\"2,5 uL\"/q,a,5/r,c,0 | | p[a] q[a, b] of 3 without"
            + " [r]",
        "Item,Pool,Well/a,p,A1/b,p,A1/a,q,B1 | | p[a, b] q[a] of 2 without []",
        "Plate 1,/Well,Item/A1,a/A1,b/Plate 2,/A1,a | | Plate 1-A1[a, b] Plate 2-A1[a] of 2 without"
            + " []",
        "p,q,well,item/1,0,A1,a/1,1,A2,b/0,1,A3,c | | p[a, b] q[b, c] of 3 without []",
        "mix1,mix2,mix3,Note/a,c,b,fresh/b,a,c, | | mix1[a, b] mix2[a, c] mix3[b, c] of 3 without"
            + " []",
        "item,p,q/,-,-/a,1,0/b,1,1 | | p[a, b] q[b] of 2 without []",
        "mix1,mix2/a,c/b,a/d, | | mix1[a, b, d] mix2[a, c] of 4 without []",
        ",Col 1,Col 2/Row A,a,b/Row B,c,d | | Row A[a, b] Row B[c, d] Col 1[a, c] Col 2[b, d] of 4"
            + " without []",
        "pool,items/p,s1-s3/q,s4-s5 | | p[s1, s2, s3] q[s4, s5] of 5 without []",
        "pool,item/p,1-3/p,1-4/q,2-1 | | p[1-3, 1-4] q[2-1] of 3 without []",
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
        "pool,samples/p,\"a, b\"/q,\"b, c\" | | p[a, b] q[b, c] of 3 without []",
        "Mix;Members;Yield/m1;a + b;4,5/m2;c;1,5/m3;b + c;7,5 | | m1[a, b] m2[c] m3[b, c] of 3"
            + " without []",
        "pool,signal/\"['x', 'y']\",0.5/\"['z']\",9.5 | | 1[x, y] 2[z] of 3 without []",
        "[2, 3],0.5/[1, 3],9.5 | | 1[2, 3] 2[1, 3] of 3 without []",
        "sample,pools/a,P1/b,P1 P2/c,P2/d, | | P1[a, b] P2[b, c] of 4 without []",
        "a 1 3/b 1 4/c 2 3 4 | items | 1[a, b] 2[c] 3[a, c] 4[b, c] of 3 without []",
        "Strain,Lot,Pool 1,Pool 2/a,7,1,3/b,7,1,4/c,8,2,NA | | 1[a, b] 2[c] 3[a] 4[b] of 3 without"
            + " []",
        "pool,members/p,a,b,c/q,b,d | | p[a, b, c] q[b, d] of 4 without []",
        "Pool 1,Pool 2,Strain/1,3.0,a/1,4,b/2,3,c | | 1[a, b] 2[c] 3[a, c] 4[b] of 3 without []",
        "pool,members/p,\"a,\u00a0b\"/q,\"b, c\" | | p[a, b] q[b, c] of 3 without []",
        "s1,s2,s3/s1,s4,s5 | pools | 1[s1, s2, s3] 2[s1, s4, s5] of 5 without []",
        "1,1/2,1/3,2/4,2 | items | 1[1, 2] 2[3, 4] of 4 without []",
        "Antigen,Well/a,B01/b,B01/a,C3 | | B1[a, b] C3[a] of 2 without []",
        "clone,plate,well/a,1,A1/b,1,A1/a,2,A1 | | 1-A1[a, b] 2-A1[a] of 2 without []",
        ",1,2/A,a;b,c;d/B,a;c, | | A1[a, b] A2[c, d] B1[a, c] of 4 without []",
        "pool,item/R1-01,'=x/R1-01,\"a, b\"/R1-02,'=x | | R1-01[=x, a, b] R1-02[=x] of 2 without []"
      })
  void keepsNamesAndContents(String text, String rows, String expected) throws IOException {
    ImportedPlan plan = read(text, rows);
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
        "1,0,1/0,1,1 | | whether each row is a pool or an item",
        ",a,b/c,1,0/d,0,1 | | whether each row is a pool or an item",
        "1,0,1/0,1 | pools | line 2: there are 2 values and not 3",
        "1,0,1,2/0,1,1,0 | pools | line 1: column 4 holds \"2\"",
        "pool,a,b/p,1,/q,0,1 | | line 2",
        "pool,a,a/p,1,0 | | line 1: the label \"a\" in column 3",
        "pool,a,b/p,1,0/P,0,1 | | differ only in letter case",
        "0,0,0/0,0,0 | pools | no pool holds an item",
        "pool,item/a,x/a,x | | line 3: item \"x\" is already in pool \"a\" on line 2",
        "a,x/b,y | | whether there is a header row",
        "pool,item/a,\"x/y\" | | line 2: the name \"x y\" holds a line break",
        "pool,item/1,1/NaN,2/2,3 | | line 3: \"NaN\" stands where the other rows have",
        "pool,sample/p,\"Doe, Jo\"/q,\"Roe, Al\" | | line 2: \"Doe, Jo\" looks like several names",
        "a 1 3/b 1 4/c 2 3 | | whether each row is a pool or an item",
        "pool,result/p,positive/q,negative/r,negative | | not a plan",
        "pool,result/p,1/q,0/r,0 | | not a plan",
        "pool,result 1,result 2/p,1,1/q,0,0 | pools | not a plan",
        "pool,Ct/p,31.5/q,22.25 | | not a plan",
        "pool,Ct,Tm/p,31,80/q,22,81/r,22,22 | pools | plan",
        "item,pool 1,pool 2/a,1,3/b,2,4/Total,3,7 | | line 4: \"Total\" looks like a sum",
        "0,1,0,1 | pools | not a plan",
        "Run,7,blue/Lot,blue,9/Set,9,7 | pools | plan",
        "1,31/2,22/3,22 | | not a plan",
        "sample,plate,well/a,P,A1/b,P,A2 | | not a plan",
        "sample,volume/a,10/b,10/c,20 | | not a plan",
        "sample,site/a,north/b,north/c,south | | not a plan",
        ",1,2,3/A,12,15,11/B,14,90,13 | pools | not a plan",
        "name,age,city/Ada,36,London/Al,41,Leeds | items | plan",
        "pool,item,dose/p,a,5/p,b,0/q,b,2 | | dose=volume",
        "pool,item,value/p,a,1/p,b,0/q,b,1 | | value=membership",
        "pool,item,state/p,a,ok/p,b,removed/q,b,ok | | line 3: \"state\" has \"removed\"",
        "pool,item,volume/p,a,5/p,b,/q,b,2 | | line 3: an empty cell",
        "pool,item,volume/p,a,#REF!/p,b,0/q,b,2/q,a,2 | | line 2: \"#REF!\" under",
        "pool,item,value/p,a,1/p,b,0/q,b,1/q,a,l | | value=membership",
        "Pool,Sample ID,Sample Name/p,1a,a/p,2a,b/q,2a,b | | which column holds the items",
        "Pool,Compound,Base/m1,a,x1/m2,b,x2/m3,c,x1 | | Base=item",
        "P1,P5,P6/P2,P6,P7/P3,P5,P7 | pools | 1=pool",
        "Mix,Metal,Ligand/m1,Pd,x1/m2,Pd,x2/m3,Ni,x1 | pools | a header or a list",
        "pool,item,source well/p,a,A1/p,b,A1 | | source well=unused",
        "Well,Type,Site/A1,x1,north/A2,x1,south/A3,y1,north | | whether",
        "item,p,q,r/a,NaN,0,1/b,1,1,0/c,0,1,1 | items | line 2: column 2 holds",
        "Mix,Compound,Included/m1,a,1/m1,b,0/m2,a,0/m2,b,1 | | which column holds the pools",
        "hello | | there is no plan"
      })
  void refuses(String text, String rows, String message) {
    assertThatThrownBy(() -> read(text, rows))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("plan.csv")
        .hasMessageContaining(message);
  }

  @Test
  void keepsThePoolsWellsButNotTheItems() throws IOException {
    assertThat(read("pool,item,plate,well/p,a,X,C2/p,b,X,C2/q,a,Y,A1", null).places())
        .containsExactly(new Location("X", new Well(2, 1)), new Location("Y", new Well(0, 0)));
    assertThat(read("pool,item,well/p,a,A1/p,b,A2/q,a,A1", null).places()).isEmpty();
  }

  @Test
  void keepsTheItemsWellsAndKinds() throws IOException {
    List<Location> sources =
        List.of(new Location("X", new Well(0, 1)), new Location("Y", new Well(0, 1)));
    for (String text :
        List.of(
            "pool,item,plate,well/p,a,X,A2/p,b,Y,A2/q,a,X,A2",
            "item,plate,well,pool 1,pool 2/a,X,A2,p,q/b,Y,A2,p,r",
            "item,source plate,source well,MW,p,q/a,X,A2,7.5,1,1/b,Y,A2,8.5,1,0",
            "item,source plate,source well,dest well/a,X,A2,C1/b,Y,A2,C1")) {
      assertThat(read(text, null).items().sources()).as(text).isEqualTo(sources);
    }
    assertThat(read("pool,metal,ligand/m1,Pd,x1/m2,Pd,x2/m3,Ni,x1", null).items().kinds())
        .containsExactly("metal", "ligand", "ligand", "metal");
  }
}
