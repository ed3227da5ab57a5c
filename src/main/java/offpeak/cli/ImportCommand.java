package offpeak.cli;

import picocli.CommandLine.Command;

/** The three ways from an operator's files to a scenario. */
@Command(
    name = "import",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "KIND",
    commandListHeading = "%nKinds:%n",
    header = "Make a scenario from usage records, counters or tables.",
    description = "Files may be CSV with any usual separator and encoding, xlsx, gzip or zip.",
    subcommands = {ImportUsageCommand.class, ImportLoadCommand.class, ImportTablesCommand.class},
    footer =
        "%nExample:%n  offpeak import usage records.csv --timezone Europe/Paris --out"
            + " scenario.json")
final class ImportCommand {}
