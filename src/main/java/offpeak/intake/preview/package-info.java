/** A first look at a file: what it seems to be, its first rows and the roles of its columns. */
package offpeak.intake.preview;
