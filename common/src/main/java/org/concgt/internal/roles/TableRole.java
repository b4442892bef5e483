package org.concgt.internal.roles;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** What a column of a table holds, or what a row is that holds no data. */
public enum TableRole {
  ITEM("items"),
  KIND("kinds"),
  POOL("pools"),
  PLATE("plates"),
  WELL("wells"),
  SOURCE_PLATE("source plates"),
  SOURCE_WELL("source wells"),
  VALUE("values"),
  /** Words that say whether the value beside them holds. */
  STATUS("status"),
  /** Its 1 or yes says that a row counts, or in a matrix that an item is in a pool. */
  MEMBERSHIP("membership"),
  /** Its 1 or yes says that a row does not count. */
  OMIT("rows to omit"),
  /** A row with none does not count. */
  VOLUME("volumes"),
  /** What tells several measurements of a pool or a well apart. */
  TARGET("targets"),
  REPLICATE("replicates"),
  UNUSED("unused"),
  UNITS("types or units"),
  TITLE("titles");

  private final String plural;

  TableRole(String plural) {
    this.plural = plural;
  }

  /** The roles that a column can have. */
  public static Set<TableRole> ofColumns() {
    return EnumSet.range(ITEM, UNUSED);
  }

  static TableRole named(String name) {
    return ofColumns().stream()
        .filter(role -> Texts.words(role.key()).equals(Texts.words(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s: %s is no role; choose from %s.",
                    Setting.ROLE,
                    Texts.quote(name),
                    ofColumns().stream().map(TableRole::key).collect(Collectors.joining(", "))));
  }

  /** As the user states it, such as {@code source-well}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** As a sentence calls what has this role. */
  public String plural() {
    return plural;
  }
}
