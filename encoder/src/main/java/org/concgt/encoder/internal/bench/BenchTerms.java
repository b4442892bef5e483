package org.concgt.encoder.internal.bench;

import java.util.List;
import java.util.function.Supplier;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.bench.BenchFile.Instrument;

/**
 * What one export is written for.
 *
 * @param instrument the kind whose volumes apply
 * @param hasOthersVolume whether the stated volume has served only the other kind
 * @param notes sentences on the settings that were kept, or have changed
 */
public record BenchTerms(
    String experimentName,
    Pipetting settings,
    Instrument instrument,
    boolean hasOthersVolume,
    Supplier<EarlierDraws> earlier,
    List<String> notes) {}
