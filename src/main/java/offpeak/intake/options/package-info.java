/** The options of the imports, declared and read once for the command line and the API. */
package offpeak.intake.options;
