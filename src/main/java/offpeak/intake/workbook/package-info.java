/**
 * A whole scenario as tables, both ways: the sheets of a workbook, or CSV files in a zip or folder.
 * What is written here reads back equal, so reading is strict and skips no row.
 */
package offpeak.intake.workbook;
