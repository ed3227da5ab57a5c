package offpeak.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * A scenario whose figures can be worked out on paper. North holds 2, 14 and 0 users against a
 * capacity of 10. Half the price off its last slot moves six of them there, for 6 EUR.
 */
public final class TwoCells {
  /** The quiet cell's id, which a page or a spreadsheet could mistake for something else. */
  public static final String SOUTH = "=<b>South</b>, 1&2";

  public static final String HALF_PRICE = "{\"levels\": [0, 50], \"budget\": null, \"days\": 3}";

  private TwoCells() {}

  public static long upload(Api api, String name) {
    String file =
        """
        {"format": 1, "name": "%s", "slots": 3, "slot_minutes": 480, "timezone": "Europe/Paris",
         "behaviour": {"preference_noise": 0, "sensitivity_spread": 0, "participation": 1},
         "contracts": [{"id": "standard", "weight": 1, "lambda": 3}],
         "applications": [{"id": "download", "list_price": 2}, {"id": "video", "realtime": true}],
         "cells": [{"id": "%2$s", "capacity": 5, "threshold": 2, "lat": 48.8, "lon": 2.3},
                   {"id": "North", "capacity": 10, "threshold": 4, "lat": 48.9, "lon": 2.3}],
         "background": [
           {"cell": "North", "application": "download", "contract": "standard", "load": [2, 8, 0]},
           {"cell": "%2$s", "application": "video", "contract": "standard", "load": [1, 1, 1]}],
         "customers": [{"id": "six", "contract": "standard", "count": 6,
           "trajectory": ["North", "North", "North"], "demands": [{"application": "download",
           "requests": 1, "sensitivity": 1, "preferences": [null, 1, 0.5]}]}]}
        """;
    return api.upload(file.formatted(name, SOUTH).getBytes(UTF_8));
  }
}
