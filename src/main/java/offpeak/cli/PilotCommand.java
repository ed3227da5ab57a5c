package offpeak.cli;

import picocli.CommandLine.Command;

/** The two steps of a pilot. */
@Command(
    name = "pilot",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "STEP",
    commandListHeading = "%nSteps:%n",
    header = "Try a schedule in some cells, and measure how customers respond.",
    subcommands = {PilotPlanCommand.class, PilotMeasureCommand.class},
    footer =
        "%nExample:%n  offpeak pilot plan march.json result.json --treated 12 --out pilot.json")
final class PilotCommand {}
