package offpeak.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A scenario whose cells are each overloaded at noon, so that every method gives discounts. */
public record BusyCells(List<String> cells, String timezone, double listPrice) {
  /** How each customer's id begins; the cell's id follows. */
  public static final String CUSTOMER = "subscriber-of-";

  private static final String FILE =
      """
      {"format": 1, "name": "Busy cells", "slots": 4, "slot_minutes": 360, "timezone": "%s",
       "contracts": [{"id": "standard", "weight": 1, "lambda": 4.926}],
       "applications": [{"id": "data", "list_price": %s}],
       "cells": [%s], "customers": [%s]}
      """;
  private static final String CELL =
      """
      {"id": "@", "capacity": 8, "threshold": 2}
      """;
  private static final String DEMAND =
      """
      {"id": "%s@", "contract": "standard", "count": 12, "trajectory": ["@", "@", "@", "@"],
       "demands": [{"application": "data", "requests": 1, "sensitivity": 1,
                    "preferences": [null, 0, 1, null]}]}
      """
          .formatted(CUSTOMER);

  public static BusyCells of(String... cells) {
    return new BusyCells(Arrays.asList(cells), "UTC", 5);
  }

  public BusyCells in(String zone) {
    return new BusyCells(cells, zone, listPrice);
  }

  public BusyCells priced(double price) {
    return new BusyCells(cells, timezone, price);
  }

  /** Settings that give each cell this percentage off from 06:00 to 12:00; 15 to 25 all help. */
  public static String morningDiscount(int percent) {
    return """
        {"method": "off-peak", "levels": [0, %s], "budget": null, "days": 5}"""
        .formatted(percent);
  }

  public byte[] file() {
    return FILE.formatted(
            timezone,
            listPrice,
            each(cell -> CELL.replace("@", cell)),
            each(cell -> DEMAND.replace("@", cell)))
        .getBytes(UTF_8);
  }

  /** Uploads the scenario, and returns a finished run with {@link #morningDiscount}. */
  public long solve(Api api, int percent) {
    return api.solve(api.upload(file()), morningDiscount(percent));
  }

  private String each(UnaryOperator<String> entry) {
    return cells.stream().map(entry).collect(Collectors.joining(","));
  }
}
