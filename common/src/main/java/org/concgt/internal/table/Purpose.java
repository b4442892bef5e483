package org.concgt.internal.table;

/** What a file is read for. */
public enum Purpose {
  /** A workbook's numbers keep all their digits, however few the sheet shows. */
  VALUES,
  /** A workbook's cells are names, and so they are what the sheet shows. */
  PLAN,
  /** As for a plan, with no more rows than there may be items. */
  ITEMS
}
