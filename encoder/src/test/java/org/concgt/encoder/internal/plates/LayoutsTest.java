package org.concgt.encoder.internal.plates;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.worklists.Plan;
import org.concgt.internal.pools.LayoutFile;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Plate;
import org.concgt.model.Plating;
import org.concgt.model.Pool;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutsTest {
  private static Plan plan(int pools, int controls) {
    return Plan.of(
        Items.numbered(1), new Plating(Plate.WELLS_96, controls), nCopies(pools, ItemSet.of(0)));
  }

  @Test
  void fillsColumnsAndEndsEveryPlateWithItsControls() {
    assertThat(plan(95, 1).text(ExportFormat.LAYOUT))
        .startsWith("plate,well,pool\nR1-plate-1,A1,P1\nR1-plate-1,B1,P2\n")
        .endsWith(
            """
            R1-plate-1,F12,P94
            R1-plate-1,G12,R1-negative-control-1
            R1-plate-1,H12,R1-positive-control-1
            R1-plate-2,A1,P95
            R1-plate-2,G12,R1-negative-control-2
            R1-plate-2,H12,R1-positive-control-2
            """);
  }

  @Test
  void itsFileReadsBack(@TempDir Path folder) throws IOException {
    Plan plan = plan(200, 3);
    Path file = Files.writeString(folder.resolve("layout.csv"), plan.text(ExportFormat.LAYOUT));
    assertThat(plan.layout()).contains(LayoutFile.read(file, plan.round(), Plating.DEFAULT));
  }

  @Test
  void labSizeEndsAtAHundredPlates() {
    assertThat(plan(9600, 0).layout()).isPresent();
    assertThatThrownBy(() -> plan(9601, 0).text(ExportFormat.ECHO))
        .hasMessageContainingAll("no plate layout", "denser plates");
  }

  @Test
  void aHugeRoundHasNoLayoutAndStreamsItsPools() {
    Contents half = new Contents.Sample(1 << 30, 1 << 29, 1);
    Round round = new Round(1, List.of(new Pool("P1", Role.SEARCH, half)));
    Plan plan = Plan.of(Items.numbered(1 << 30), Plating.DEFAULT, round);
    assertThat(plan.layout()).isEmpty();
    CharBuffer head = CharBuffer.allocate(100);
    assertThatThrownBy(() -> plan.write(head, ExportFormat.POOLS, Pipetting.DEFAULT))
        .isInstanceOf(BufferOverflowException.class);
    assertThat(head.flip().toString()).startsWith("pool,item\nP1,");
  }
}
