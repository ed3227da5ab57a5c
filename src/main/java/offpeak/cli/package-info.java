/**
 * The commands that need no database, and what all commands share. Data goes to {@code --out} or
 * standard output; progress, summaries and warnings go to standard error.
 */
package offpeak.cli;
