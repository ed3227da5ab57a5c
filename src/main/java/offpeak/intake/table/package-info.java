/**
 * The one table reader. It finds a file's packing, encoding, separator and header, and hands over
 * the rows of data as text. What the text means is for {@code offpeak.intake.values} to say.
 */
package offpeak.intake.table;
