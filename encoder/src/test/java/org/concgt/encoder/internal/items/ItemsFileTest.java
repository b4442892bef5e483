package org.concgt.encoder.internal.items;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concgt.lab.TableOptions.DEFAULT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concgt.internal.message.Remarks;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Well;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ItemsFileTest {
  @TempDir Path folder;
  private final Remarks notes = new Remarks();

  /** A slash stands for a line end. */
  private Items read(String text, TableOptions options) throws IOException {
    return ItemsFile.read(
        Files.writeString(folder.resolve("items.txt"), text.replace('/', '\n')), options, notes);
  }

  private List<String> names(String text, TableOptions options) throws IOException {
    Items items = read(text, options);
    return items.names(ItemSet.all(items.count()));
  }

  @Test
  void namesComeBackUnchanged() throws IOException {
    List<String> names =
        List.of("007", "Müller, Ada", "\"open", "5\" disk", "=1+1", "-3", "891e3", "a;b", "\"x\"");
    assertThat(names(String.join("/", names), DEFAULT)).isEqualTo(names);
    assertThat(names("Doe, Jo/Roe, Al", DEFAULT)).containsExactly("Doe, Jo", "Roe, Al");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,1/ b /",
        "Sample ID/\"a,1\"/b",
        "Freezer list//name/a,1/b",
        "```text/a,1/b/```/",
        "\"a,1\",,/b,,",
        "Name;Ada//Sample;Volume;Note/a,1;2,5;x/b;3;y",
        "note,item,id/x,\"a,1\",1/,,/y,b,2"
      })
  void findsTheNames(String text) throws IOException {
    assertThat(names(text, DEFAULT)).containsExactly("a,1", "b");
  }

  @Test
  void readsSources() throws IOException {
    assertThat(read("Source Plate,Well,Mutant/007,a01,x/007,A2,/008,AF48,y", DEFAULT).sources())
        .containsExactly(
            new Location("007", new Well(0, 0)), new Location("008", new Well(31, 47)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sample,rack,well/a,P,A5/b,Q,B7/c,Q,C1",
        "Name;Platte;Pos/a;P;A5/b;Q;B7/c;q;C1",
        "sample,plate,well location,pos/a,P,A5,1200/b,Q,B7,1300/c,Q,C1,1400",
        "sample,barcode,well/a,P,A5/b,Q,B7/c,Q,C1",
        "mutant,plate,row,column/a,P,A,5/b,Q,B,7/c,Q,C,1",
        "sample,library plate,dest plate,row,col/a,P,x,1,5/b,Q,x,2,7/c,Q,x,3,1"
      })
  void findsSourcesUnderOtherHeads(String text) throws IOException {
    assertThat(read(text, DEFAULT).sources())
        .map(source -> source.plate() + " " + source.well())
        .containsExactly("P A5", "Q B7", "Q C1");
  }

  @Test
  void takesNoOtherColumnForASource() throws IOException {
    assertThat(read("sample,location/a,freezer/b,bench", DEFAULT).sources()).isEmpty();
    assertThat(read("sample,barcode,well/a,71,A1/b,72,A2", DEFAULT).sources())
        .map(Location::plate)
        .containsOnly("source");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a/b//a | line 4: the item \"a\" is already on line 1",
        "item | there are 0 items",
        "'' | is empty",
        "name,conc/Its name,(mM)/a,1/b,2 | line 2: this may be a row of types or units",
        "well,item/A1,a/Second box,/B1,b | line 3",
        "\u00e9/e\u0301 | is already on line 1",
        "a/b\u001b[0m | line 2: the name",
        "item,volume/a,1/b,2/Total,3 | line 4: \"Total\" looks like a sum",
        "a/b/Total | line 3: \"Total\" looks like a sum",
        "a/b/c//3 samples | line 5: \"3 samples\" looks like a note",
        "item,volume/a,1/b,2/c,3/thawed twice in May | line 5: \"thawed twice in May\" looks like a"
            + " note",
        "a,1/b,2 | `column`",
        "plate,well,volume/p,A1,1.5 | `column`",
        "id,name/1,a/2,b | `column`",
        "Mutant/m1/m2/m3 | whether there is a header row",
        "a/name/b | whether there is a header row",
        "item,well/a,A1/b,Z99 | line 3: \"Z99\" is not a well",
        "item,well/a,A1/b,A01 | line 3: well A1 already holds the item of line 2",
        "item,well/a,A40/b,b1 | line 3: \"b1\" may be in one of the rows A to F",
        "item,note/Doe, Jo,x | line 2: there are more cells",
        "a/#REF!/b | line 2",
        "item,well/a,A1/blank,A2/blank,A3 | add it to `skip`",
        "item,well/a,A1//sample,position/b,A2 | line 4: this looks like the header of another"
            + " table",
        ",1,2/A,a,b,c/B,d,e | line 2: \"c\" stands in no well",
        ",1,2/A,a,b/,c,d | line 3: \"c\" stands in no well",
        "item,note/a,x/,y | line 3: the item's name is empty"
      })
  void refuses(String text, String message) {
    assertThatThrownBy(() -> read(text, DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void flagsSettleWhatTheFileLeavesOpen() throws IOException {
    assertThat(names("a,1/b,2", DEFAULT.withDelimiter("none"))).containsExactly("a,1", "b,2");
    TableOptions second = DEFAULT.withColumn("2");
    assertThat(names("a,x/b,y", second.withHeader(false))).containsExactly("x", "y");
    assertThat(names("a,x/b,y", second.withHeader(true))).containsExactly("y");
    assertThat(names("id,name/1,a", DEFAULT.withColumn("NAME"))).containsExactly("a");
    assertThat(names("Mutant/m1/m2/m3", DEFAULT.withHeader(true))).hasSize(3);
    assertThat(names("name/b", DEFAULT.withHeader(false))).containsExactly("name", "b");
  }

  @Test
  void keepsALastNameThatIsNoNote() throws IOException {
    assertThat(names("a/b/c/wild type", DEFAULT)).hasSize(4);
    assertThat(names("a/b/c//d", DEFAULT)).hasSize(4);
    assertThat(names("item,volume/a,1/b,2/c,3/wild type of May,4", DEFAULT)).hasSize(4);
    assertThat(names("a/b/c//3 samples", DEFAULT.withHeader(false))).hasSize(4);
  }

  @Test
  void readsLongLists() throws IOException {
    String text =
        IntStream.range(0, 100_000).mapToObj(i -> "s" + i).collect(Collectors.joining("/"));
    assertThat(read(text, DEFAULT).name(99_999)).isEqualTo("s99999");
  }

  @Test
  void readsPlateMapsRowByRow() throws IOException {
    Items items =
        read(
            "Plate: north/,1,2,3/A,a,,b/B,c,-,d//uM/,1,2,3/A,5,,5//Plate: south/,4,5/C,e,f",
            DEFAULT);
    assertThat(items.names(ItemSet.all(items.count())))
        .containsExactly("a", "b", "c", "d", "e", "f");
    assertThat(items.sources())
        .map(source -> source.plate() + " " + source.well())
        .containsExactly("north A1", "north A3", "north B1", "north B3", "south C4", "south C5");
    assertThat(notes).contains("The map on line 7 holds numbers, and was passed over.");
  }

  @Test
  void skipsBlanksAndControlsOnRequest() throws IOException {
    String sheet = "sample,type,well/a,x,A1/Blank,c,A2/b,x,A3/blank,c,A4/NTC 1,c,A5";
    assertThat(names(sheet, DEFAULT.withSkipped(List.of("blank", "ntc*"))))
        .containsExactly("a", "b");
    assertThat(notes).endsWith("Skipped \"blank\" (2 rows), \"ntc*\" (1 row).");
    assertThat(read(sheet, DEFAULT.withWhere(List.of("type=x"))).sources())
        .map(source -> source.well().toString())
        .containsExactly("A1", "A3");
    assertThatThrownBy(() -> read(sheet, DEFAULT.withSkipped(List.of("water"))))
        .hasMessageContaining("no item is called \"water\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sample,stored in,well/a,Plate 1,A1/b,Plate 2,A2 | \"stored in\" seems to hold plates",
        "sample,mother plate code x,well/a,71,A1/b,72,A2 | seems to hold plates",
        "sample,plate/a,north/b,south | no column \"well\" gives the wells",
        "sample,spot/a,A1/b,B1 | \"spot\" seems to hold wells",
        "z,A9/sample,well/a,A1 | not read as items: line 1"
      })
  void pointsOutWhatItDidNotUse(String text, String note) throws IOException {
    read(text, DEFAULT);
    assertThat(notes).hasSize(2).last().asString().contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,conc,well/text,mM,text/a,1,A1/b,2,A2 | a source A1; b source A2 | line 2 as types or"
            + " units",
        "sample-id/#q2:types/a/b | a; b | line 2 as types or units",
        "name,sex/a,M/b,F/c,F | a; b; c | Not used: \"sex\"",
        "name,prior,avoid/a,0.1,0/b,0.5,1 | a; b | Not used: \"prior\", \"avoid\".",
        "Well,Sample/Plate 1,/A1,a/Plate 2,/B1,b | a Plate 1 A1; b Plate 2 B1 | lines 2, 4 as"
            + " titles",
        "Old/Sample,Well/a,A1//New/Sample,Well/b,A1 | a Old A1; b New A1 | lines 1, 5 as titles",
        "Plate 1/a/b/Plate 2/c/d | a Plate 1 A1; b Plate 1 B1; c Plate 2 A1; d Plate 2 B1 | Nothing"
            + " gives wells",
        "name,include/a,1/b,0/c,yes | a; c | 1 of the rows was left out",
        "name,exclude/a,/b,x/c, | a; c | \"exclude\" as rows to omit",
        "name/a/DMSO blank 1/DMSO blank 2 | a; DMSO blank 1; DMSO blank 2 | taken for 2 items",
        ",Col 1,Col 2/Row A,a,b/Row B,c, | a source A1; b source A2; c source B1 | 1 plate map"
      })
  void accountsForEveryRowAndColumn(String text, String expected, String note) throws IOException {
    Items items = read(text, DEFAULT);
    assertThat(
            IntStream.range(0, items.count())
                .mapToObj(
                    i ->
                        items.name(i)
                            + (items.sources().isEmpty()
                                ? ""
                                : " "
                                    + items.sources().get(i).plate()
                                    + " "
                                    + items.sources().get(i).well()))
                .collect(Collectors.joining("; ")))
        .isEqualTo(expected);
    assertThat(String.join(" ", notes)).contains(note);
  }

  @Test
  void statedRolesGoFirst() throws IOException {
    String kinds = "Ligand,Base/L1,B1/L2,";
    assertThatThrownBy(() -> read(kinds, DEFAULT))
        .hasMessageContainingAll("Ligand=item", "Base=item");
    assertThat(read(kinds, DEFAULT.withRoles(List.of("ligand=item", "2=item"))).kinds())
        .containsExactly("Ligand", "Ligand", "Base");
    String table = "name,well,Ort/a,A1,C3/b,A2,C4";
    assertThat(read(table, DEFAULT.withRoles(List.of("well=unused"))).sources()).isEmpty();
    assertThat(read(table, DEFAULT.withRoles(List.of("Ort=source-well"))).sources().get(0).well())
        .hasToString("C3");
    assertThatThrownBy(() -> read(table, DEFAULT.withRoles(List.of("Platz=well"))))
        .hasMessageContaining("\"Platz\", and there is none");
    assertThatThrownBy(() -> read(table, DEFAULT.withRoles(List.of("Ort=pool"))))
        .hasMessageContaining("cannot be read as pools");
    assertThatThrownBy(() -> read(table, DEFAULT.withRoles(List.of("Ort=place"))))
        .hasMessageContaining("is no role");
  }

  @Test
  void aSlipMakesNoNewKindAndUnitsAreNoItem() throws IOException {
    assertThat(read("name,kind,volume/,,(uL)/a,base,5/b,Base.,5/c,salt,5", DEFAULT).kinds())
        .containsExactly("base", "base", "salt");
  }
}
