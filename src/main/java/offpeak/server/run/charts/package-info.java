/** The parts of a result that charts show: a map, a cell, a slot. None names a customer. */
package offpeak.server.run.charts;
