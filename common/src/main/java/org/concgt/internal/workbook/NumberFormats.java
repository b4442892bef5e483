package org.concgt.internal.workbook;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's numbers into text. */
final class NumberFormats {
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.");

  /** Formats that make a name of a number, as 007, 001-002 and P7 are. */
  private static final Pattern NAME = Pattern.compile("0[0\\\\-]*0|[\"\\\\]\\p{L}[^;]*0");

  private final DataFormatter formatter = new DataFormatter(Locale.US);
  private final boolean asShown;
  private final boolean datesFrom1904;

  NumberFormats(boolean asShown, boolean datesFrom1904) {
    this.asShown = asShown;
    this.datesFrom1904 = datesFrom1904;
  }

  String text(double value, int index, @Nullable String format) {
    if (format == null || format.equalsIgnoreCase("General") || format.equals("@")) {
      return digits(value).toPlainString();
    }
    if (asShown
        || DateUtil.isADateFormat(index, format)
        || (value == Math.rint(value) && NAME.matcher(format).matches())) {
      return formatter.formatRawCellContents(value, index, format, datesFrom1904);
    }
    return format.contains("%") && LITERAL.matcher(format).replaceAll("").contains("%")
        ? digits(value).movePointRight(2).toPlainString() + "%"
        : digits(value).toPlainString();
  }

  private static BigDecimal digits(double value) {
    return new BigDecimal(NumberToTextConverter.toText(value));
  }
}
