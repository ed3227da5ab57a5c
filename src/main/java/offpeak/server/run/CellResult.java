package offpeak.server.run;

import offpeak.model.NodeLoads;
import org.jspecify.annotations.Nullable;

/**
 * One cell's part of a result. Where a map has an entry for each node, this has one for each slot.
 *
 * @param discounts money, by class and slot
 * @param planned users without background, by class and slot; only from the methods that plan
 * @param loadsWithout all users without the discounts; absent if no days were simulated
 * @param loadsWith the same with them
 */
public record CellResult(
    double[][] discounts,
    int @Nullable [][] planned,
    @Nullable NodeLoads loadsWithout,
    @Nullable NodeLoads loadsWith) {}
